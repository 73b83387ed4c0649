REM Lander. Hold Z and X to steer, and SPACE to thrust.
MODE 1:VDU 23,1,0;0;0;0;19,1,4;0;
ENVELOPE 1,2,0,0,0,0,0,0,126,-2,0,-2,126,0
left%=-98:right%=-67:thrust%=-99
DIM ground%(10)
REPEAT
  PROClandscape
  PROCfly
  IF FNsafe THEN PROCsay("A good landing") ELSE PROCcrash
UNTIL FALSE

DEF PROClandscape
CLS:pad%=RND(8):GCOL 0,1
FOR i%=0 TO 10:ground%(i%)=40+RND(260):NEXT
ground%(pad%+1)=ground%(pad%)
MOVE 0,0:MOVE 0,ground%(0)
FOR i%=1 TO 10:PLOT 85,i%*128,0:PLOT 85,i%*128,ground%(i%):NEXT
GCOL 0,2:MOVE pad%*128,ground%(pad%):PLOT 97,128,-12
PRINT TAB(1,0);"Z left   X right   SPACE thrust"
ENDPROC

DEF PROCfly
x=640:y=900:across=0:up=0:fuel%=250:burn%=FALSE
PROCship
REPEAT
  *FX 19
  PROCship
  burn%=INKEY(thrust%) AND fuel%>0
  IF burn% THEN up=up+.08:fuel%=fuel%-1:SOUND &10,-8,6,1
  across=across+.04*(INKEY(left%)-INKEY(right%)):up=up-.03
  x=x+across:y=y+up
  IF x<24 OR x>1255 THEN across=-across:x=x+across
  PRINT TAB(1,2);"Fuel ";fuel%;" "
  PROCship
UNTIL y<=FNground
ENDPROC

DEF PROCship
GCOL 3,3:MOVE x-20,y:MOVE x+20,y:PLOT 85,x,y+48
IF burn% THEN GCOL 3,2:MOVE x-8,y-4:MOVE x+8,y-4:PLOT 85,x,y-32
ENDPROC

DEF FNground
i%=x DIV 128
=ground%(i%)+(ground%(i%+1)-ground%(i%))*(x/128-i%)

DEF FNsafe=x DIV 128=pad% AND up>-2 AND ABS(across)<1

DEF PROCcrash
SOUND &10,1,6,10:GCOL 0,2
FOR i%=1 TO 24:MOVE x,y:PLOT 17,RND(240)-120,RND(140):NEXT
PROCsay("Crashed")
ENDPROC

DEF PROCsay(text$)
PRINT TAB(8,12);text$;". Press RETURN."
REPEAT UNTIL GET=13
ENDPROC
