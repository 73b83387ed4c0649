10 DIM code 100
20 oswrch=&FFEE
30 FOR pass=0 TO 2 STEP 2:P%=code
40 [OPT pass
50 .start LDX #3
60 .loop JSR show:DEX:BNE loop
70 RTS
80 .show TXA:ORA #48:STA &70:JMP oswrch
90 ]:NEXT
100 CALL start
110 PRINT "done":STOP
120 PRINT "more"
