 10 REM A new statement, BOX, made by catching the error "Mistake"
 20 getnsa=&9B1D:chksdb=&9852:pchar=&B558:pnewl=&BC25:cont=&8B9B
 30 brkv=&202:error=&FD:ptra=&0B:offset=&0A:stra=&600:length=&36
 40 previous=!brkv AND &FFFF
 50 REM Page 9 outlives the program, so BOX still works at the prompt
 60 name=&900:$name="BOX":handler=name+4
 70 IF previous<>handler THEN PROCinstall

 80 BOX "Hello"
 90 FOR n=1 TO 2:BOX STR$n+" squared is "+STR$(n*n):NEXT
100 END

110 DEF PROCinstall
120 FOR pass=0 TO 2 STEP 2
130   P%=handler
140   [OPT pass
150     PHA:TXA:PHA:TYA:PHA
160     LDY #0:LDA (error),Y:CMP #4:BNE decline
170   \ PTRA is just past the first letter of the statement
180     LDY offset:DEY:LDX #0
190   .match LDA (ptra),Y:CMP name,X:BNE decline
200     INY:INX:CPX #LEN $name:BNE match
210     LDA (ptra),Y:CMP #ASC"0":BCC accept
220   .decline PLA:TAY:PLA:TAX:PLA:JMP previous
230   \ Drop three registers, the BRK's three bytes and a return address
240   .accept STY offset:TSX:TXA:CLC:ADC #8:TAX:TXS
250     JSR getnsa:BEQ string
260     BRK:EQUB 6:EQUS "BOX needs a string":BRK
270   .string JSR chksdb:JSR edge
280     LDA #ASC"|":JSR pchar:LDX #0:BEQ test
290   .copy LDA stra,X:JSR pchar:INX
300   .test CPX length:BNE copy
310     LDA #ASC"|":JSR pchar:JSR pnewl
320     JSR edge:JMP cont
330   .edge LDA #ASC"+":JSR pchar:LDX length:BEQ corner
340   .dash LDA #ASC"-":JSR pchar:DEX:BNE dash
350   .corner LDA #ASC"+":JSR pchar:JMP pnewl
360   ]
370 NEXT
380 ?brkv=handler:brkv?1=handler DIV 256
390 ENDPROC
