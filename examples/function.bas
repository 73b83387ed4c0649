 10 REM A new function, ROMAN$, made by catching "No such variable"
 20 getifb=&92E3
 30 brkv=&202:error=&FD:found=&37:size=&39:offset=&1B
 40 inta=&2A:stra=&600:length=&36
 50 previous=!brkv AND &FFFF
 60 REM Page 10 outlives the program, so ROMAN$ still works at the prompt
 70 name=&A00:$name="ROMAN$":table=name+8:handler=table+13*4
 80 IF previous<>handler THEN PROCinstall

 90 REM A bracket straight after the name would make it an array
100 PRINT "This BASIC was made in "+ROMAN$ 1982+"."
110 FOR n=1 TO 12:PRINT ROMAN$ (n*n);" ";:NEXT
120 PRINT
130 END

140 DEF PROCinstall
150 REM Each entry is a value and one or two letters
160 FOR entry=table TO table+12*4 STEP 4
170   READ value,letters$
180   !entry=value:entry?2=ASC letters$:entry?3=ASC MID$(letters$,2)
190 NEXT
200 DATA 1000,M,900,CM,500,D,400,CD,100,C,90,XC,50,L,40,XL,10,X,9,IX,5,V,4,IV,1,I
210 FOR pass=0 TO 2 STEP 2
220   P%=handler
230   [OPT pass
240     PHA:TYA:PHA
250     LDY #0:LDA (error),Y:CMP #26:BNE decline
260   \ The name starts one byte after the address in &37
270     LDY size:CPY #LEN $name:BNE decline
280   .match LDA (found),Y:CMP name-1,Y:BNE decline
290     DEY:BNE match:BEQ accept
300   .decline PLA:TAY:PLA:JMP previous
310   .range BRK:EQUB 20:EQUS "Not from 1 to 3999":BRK
320   \ Move PTRB past the name, and drop two registers and the BRK
330   .accept STX offset:PLA:PLA:PLA:PLA:PLA
340     JSR getifb
350     LDA inta+2:ORA inta+3:BNE range
360     LDA inta:ORA inta+1:BEQ range
370     LDA inta:CMP #4000 MOD 256:LDA inta+1:SBC #4000 DIV 256:BCS range
380     LDX #0:STX length
390   .take SEC:LDA inta:SBC table,X:TAY:LDA inta+1:SBC table+1,X:BCC smaller
400     STY inta:STA inta+1
410     LDA table+2,X:JSR append
420     LDA table+3,X:BMI take:JSR append:JMP take
430   .smaller INX:INX:INX:INX:CPX #13*4:BNE take
440   \ A=0 says that the result is the string in StrA
450     LDA #0:RTS
460   .append LDY length:STA stra,Y:INC length:RTS
470   ]
480 NEXT
490 ?brkv=handler:brkv?1=handler DIV 256
500 ENDPROC
