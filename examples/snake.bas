 10 REM Snake. Steer with the cursor keys or W, A, S and D; Q quits.
 20 MODE 1:VDU 23,1,0;0;0;0;19,2,2;0;
 30 *FX 4,1
 40 ON ERROR PROCleave:IF ERR=17 THEN END ELSE REPORT:PRINT " at line ";ERL:END
 50 VDU 23,224,0,60,126,126,126,126,60,0:REM body
 60 VDU 23,225,60,126,219,255,255,195,126,60:REM head
 70 VDU 23,226,8,16,118,255,255,255,126,52:REM apple
 80 VDU 23,227,251,251,251,0,223,223,223,0:REM wall
 90 ENVELOPE 1,1,8,0,0,12,0,0,126,-8,0,-20,126,60
100 REM A square is 40*row+column. In a snake's square is the way to the next.
110 DIM board% 40*30,way%(4)
120 way%(1)=-1:way%(2)=1:way%(3)=40:way%(4)=-40
130 empty%=0:apple%=5:wall%=6
140 best%=0:seed=RND(-TIME-1)

150 REPEAT
160   PROCstart
170   PROCask("Press a cursor key to start")
180   IF NOT quit% THEN PROCplay
190 UNTIL quit%
200 PROCleave
210 END

220 DEF PROCstart
230 CLS:score%=0:grow%=4:quit%=FALSE:dead%=FALSE
240 FOR at%=0 TO 40*30-4 STEP 4:board%!at%=empty%:NEXT
250 FOR at%=40 TO 79:PROCwall(at%):PROCwall(at%+40*28):NEXT
260 FOR at%=80 TO 40*28 STEP 40:PROCwall(at%):PROCwall(at%+39):NEXT
270 head%=40*15+12:tail%=head%:heading%=2:board%?head%=heading%
280 PROCdraw(head%,2,225):PROCapple:PROCscore
290 ENDPROC

300 DEF PROCplay
310 due%=TIME
320 REPEAT
330   PROCmove
340   REM The clock sets the pace, so it is the same on any machine
350   due%=due%+6+240 DIV (30+score%):turned%=FALSE
360   IF due%<TIME THEN due%=TIME
370   REPEAT
380     IF turned% THEN PROCwait ELSE PROCsteer(INKEY(1))
390   UNTIL TIME>=due%
400 UNTIL dead% OR quit%
410 IF quit% THEN ENDPROC
420 SOUND 0,-15,6,8:PROCdraw(head%,1,225)
430 due%=TIME+50:REPEAT PROCwait:UNTIL TIME>=due%
440 *FX 15,1
450 PROCask("Game over. SPACE to play, Q to quit")
460 ENDPROC

470 DEF PROCwait
480 *FX 19
490 ENDPROC

500 DEF PROCsteer(key%)
510 IF key%<0 THEN ENDPROC
520 IF (key% OR 32)=ASC"q" THEN quit%=TRUE
530 IF key%>=136 AND key%<=139 THEN new%=key%-135 ELSE new%=INSTR("adsw",CHR$(key% OR 32))
540 IF new%>0 AND way%(new%)<>-way%(heading%) AND new%<>heading% THEN heading%=new%:turned%=TRUE
550 ENDPROC

560 DEF PROCmove
570 board%?head%=heading%:PROCdraw(head%,2,224)
580 IF grow% THEN grow%=grow%-1 ELSE at%=tail%:tail%=tail%+way%(board%?at%):board%?at%=empty%:PROCdraw(at%,0,32)
590 ahead%=board%?(head%+way%(heading%))
600 IF ahead%<>empty% AND ahead%<>apple% THEN dead%=TRUE:ENDPROC
610 head%=head%+way%(heading%):board%?head%=heading%:PROCdraw(head%,2,225)
620 IF ahead%=apple% THEN SOUND 1,1,100,2:grow%=grow%+3:score%=score%+1:PROCapple:PROCscore
630 ENDPROC

640 DEF PROCapple
650 REPEAT at%=79+RND(40*27):UNTIL board%?at%=empty%
660 board%?at%=apple%:PROCdraw(at%,1,226)
670 ENDPROC

680 DEF PROCscore
690 IF score%>best% THEN best%=score%
700 COLOUR 3:PRINT TAB(0,0);"SNAKE";TAB(15,0);"Score ";score%;TAB(31,0);"Best ";best%
710 ENDPROC

720 DEF PROCask(text$)
730 COLOUR 3:PRINT TAB(20-LEN text$ DIV 2,30);text$;
740 PROCsteer(GET)
750 PRINT TAB(0,30);SPC(39);
760 ENDPROC

770 DEF PROCwall(at%):board%?at%=wall%:PROCdraw(at%,3,227):ENDPROC

780 DEF PROCdraw(at%,colour%,shape%)
790 VDU 17,colour%,31,at% MOD 40,at% DIV 40,shape%
800 ENDPROC

810 DEF PROCleave
820 *FX 4,0
830 VDU 23,1,1;0;0;0;17,3,31,0,30
840 ENDPROC
