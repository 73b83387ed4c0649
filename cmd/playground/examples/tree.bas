REM A tree in BASIC V. The dialect is chosen for you.
MODE 1:OFF
VDU 19,0,4;0;19,1,0;0;19,2,2;0;19,3,7;0;
GCOL 3:CIRCLE FILL 1090,860,90
GCOL 0:CIRCLE FILL 1050,885,80
GCOL 2:ELLIPSE FILL 640,0,900,110
PROCbranch(640,80,PI/2,230,9)
END

DEF PROCbranch(x,y,angle,length,depth%)
LOCAL x2,y2,across%
x2=x+length*COS angle:y2=y+length*SIN angle
GCOL 1:across%=-depth%*depth% DIV 5
WHILE across%<=depth%*depth% DIV 5
  LINE x+across%,y,x2+across%*.7,y2
  across%+=2
ENDWHILE
CASE depth% OF
  WHEN 0:GCOL 2-(RND(8)=1):CIRCLE FILL x2,y2,4+RND(5)
  OTHERWISE
    PROCbranch(x2,y2,angle+.2+RND(1)/3,length*.73,depth%-1)
    PROCbranch(x2,y2,angle-.2-RND(1)/3,length*.73,depth%-1)
ENDCASE
ENDPROC
