 10 REM Frere Jacques, as a round for three voices
 20 ENVELOPE 1,1,0,0,0,0,0,0,60,-2,-1,-1,120,100
 30 quaver%=5:phrase%=16:verse%=4*phrase%
 40 DIM pitch%(verse%-1),words$(3)
 50 at%=0
 60 FOR line%=0 TO 3
 70   READ words$(line%),notes$
 80   FOR i%=1 TO phrase%:PROCnote(MID$(notes$+notes$,i%,1)):NEXT
 90 NEXT
100 REM A letter starts a note (g is the low G), and a dash holds it
110 DATA "Frere Jacques, frere Jacques,",C-D-E-C-
120 DATA "Dormez-vous? Dormez-vous?",E-F-G---
130 DATA "Sonnez les matines! Sonnez les matines!",GAGFE-C-
140 DATA "Ding, dang, dong. Ding, dang, dong.",C-g-C---

150 REM Each voice comes in a phrase after the last, and sings two verses
160 FOR now%=0 TO 2*verse%+2*phrase%-1
170   PROCsing(1,now%,48):PROCsing(2,now%-phrase%,96):PROCsing(3,now%-2*phrase%,0)
180   REM SOUND waits while a queue is full, so the program runs five notes ahead
190   IF now%<2*verse% AND now% MOD phrase%=5 THEN PRINT words$(now% DIV phrase% MOD 4)
200 NEXT
210 wait=INKEY(7*5*quaver%)
220 END

230 DEF PROCnote(note$)
240 IF note$<>"-" THEN pitch%(at%)=29+4*INSTR("g    C D EF G A",note$)
250 at%=at%+1
260 ENDPROC

270 REM Each channel gets one SOUND a quaver; &1000 lets the last note ring on
280 DEF PROCsing(voice%,beat%,octave%)
290 note%=0:IF beat%>=0 AND beat%<2*verse% THEN note%=pitch%(beat% MOD verse%)
300 IF note% THEN SOUND voice%,1,note%+octave%,quaver% ELSE SOUND &1000+voice%,0,0,quaver%
310 ENDPROC
