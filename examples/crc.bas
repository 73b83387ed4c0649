 10 REM Machine code with parameters: CALL crc32,text$,sum%
 20 block=&600:text=&70:result=&72:length=&74:sum=&75
 30 DIM code% 200
 40 FOR pass=0 TO 2 STEP 2
 50   P%=code%
 60   [OPT pass
 70   .refuse BRK:EQUB 31:EQUS "Give a string and an integer":BRK
 80   \ The block is a count, then the address and type of each variable
 90   .crc32 LDA block:CMP #2:BNE refuse
100     LDA block+3:CMP #&81:BNE refuse
110     LDA block+6:CMP #4:BNE refuse
120   \ A string variable is an address, a capacity and a length
130     LDA block+1:STA result:LDA block+2:STA result+1
140     LDY #0:LDA (result),Y:STA text
150     INY:LDA (result),Y:STA text+1
160     LDY #3:LDA (result),Y:STA length
170     LDA #&FF:STA sum:STA sum+1:STA sum+2:STA sum+3
180     LDY #0
190   .byte CPY length:BEQ finish
200     LDA (text),Y:EOR sum:STA sum
210     LDX #8
220   .bit LSR sum+3:ROR sum+2:ROR sum+1:ROR sum:BCC even
230     OPT FNeor(sum,&EDB88320)
240   .even DEX:BNE bit
250     INY:BNE byte
260   .finish LDA block+4:STA result:LDA block+5:STA result+1
270     LDY #3
280   .store LDA sum,Y:EOR #&FF:STA (result),Y:DEY:BPL store
290     RTS
300   ]
310 NEXT

320 sum%=0
330 FOR example=1 TO 3
340   READ text$
350   CALL crc32,text$,sum%
360   PRINT ~sum%;"  """;text$;""""
370 NEXT
380 END
390 DATA 123456789,The quick brown fox jumps over the lazy dog,""

400 REM A macro: EOR four bytes of memory with a constant
410 DEF FNeor(address,constant%)
420 LOCAL i%
430 !&80=constant%
440 FOR i%=0 TO 3
450   [OPT pass:LDA address+i%:EOR #i%?&80:STA address+i%:]
460 NEXT
470 =pass
