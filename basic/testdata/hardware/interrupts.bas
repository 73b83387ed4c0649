REM Counts each cause at IRQ1V for two seconds of slow statements
DIM c% 200:old%=!&204 AND &FFFF
FOR p=0 TO 2 STEP 2:P%=c%:[OPT p
.irq LDA &FE6D:BPL system:LDA &FE64:INC &73:LDA &FC:RTI
.system LDA &FE4D:AND #2:BEQ tick:INC &70:JMP old%
.tick BIT &FE4D:BVC other:INC &71:.other JMP old%
.on SEI:LDA #irq AND 255:STA &204:LDA #irq DIV 256:STA &204+1:CLI:RTS
.off SEI:LDA #old% AND 255:STA &204:LDA #old% DIV 256:STA &204+1:LDA #&7F:STA &FE6E:CLI:RTS
]:NEXT:CALL on
?&FE6B=&40:!&FE64=49998:?&FE66=49998:?&FE67=49998 DIV 256:?&FE6E=&C0:!&70=0
TIME=0:REPEAT x=TAN 1+LN 2+ATN 3:UNTIL TIME>=200:CALL off
PRINT (?&70+8) DIV 20,(?&71+8) DIV 20,(?&73+4) DIV 10
