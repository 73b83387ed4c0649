 10 REM A teletext page: mosaics, backgrounds, double height and flash
 20 MODE 7:VDU 23,1,0;0;0;0;
 30 red=1:green=2:yellow=3:blue=4:magenta=5:cyan=6:white=7
 40 text=128:mosaic=144:flash=136:tall=141:separate=154:paper=157

 50 PRINT " P401";CHR$(text+green);"BEEBFAX 401";CHR$(text+white);"Sat 14 Aug";CHR$(text+yellow);" 06:00/00"
 60 FOR row=1 TO 2
 70   VDU 31,0,row,text+blue,paper,text+yellow,tall
 80   PRINT "      THE SAILING FORECAST"
 90 NEXT

100 REM A row has one background, and a change of colour takes up a cell
110 FOR row=3 TO 12
120   VDU 31,0,row,mosaic+cyan,paper,mosaic+yellow,31,17,row,mosaic+white
130   IF row>10 THEN VDU 31,17,row,mosaic+red
140 NEXT
150 VDU 31,0,13,mosaic+cyan,paper,mosaic+blue
160 FOR row=14 TO 15:VDU 31,0,row,mosaic+blue,paper,mosaic+cyan,separate:NEXT
170 PROCsun(19,22):PROCboat(56,32):PROCsea

180 FOR row=17 TO 21
190   READ place$,wind$,sky$
200   PRINT TAB(0,row);CHR$(text+cyan);place$;TAB(16,row);CHR$(text+white);wind$;TAB(26,row);CHR$(text+green);sky$;
210 NEXT
220 DATA Puffin Sound,SW 3-4,Sunny,Kipper Bank,W 4,Fair
230 DATA Gannet Head,NW 5,Showers,Little Herring,Calm,Mist early
240 DATA Far Skerries,N 8,Squalls
250 PRINT TAB(0,23);CHR$(text+red);CHR$paper;CHR$(text+white);CHR$flash;"  Gale warning: Far Skerries";
260 END

270 REM The screen is 80 by 75 blocks, six to a cell
280 DEF PROCblock(x%,y%)
290 LOCAL cell%
300 cell%=&7C00+40*(y% DIV 3)+x% DIV 2
310 ?cell%=?cell% OR 160 OR VAL MID$("010204081664",4*(y% MOD 3)+2*(x% MOD 2)+1,2)
320 ENDPROC

330 DEF PROCline(x1%,x2%,y%)
340 LOCAL x%
350 FOR x%=x1% TO x2%:PROCblock(x%,y%):NEXT
360 ENDPROC

370 DEF PROCsun(x,y)
380 FOR dy=-5 TO 5:dx=INT SQR(32-dy*dy):PROCline(x-dx,x+dx,y+dy):NEXT
390 FOR ray=0 TO 7:FOR far=8 TO 11
400   PROCblock(x+far*COS(ray*PI/4)+.5,y+far*SIN(ray*PI/4)+.5)
410 NEXT:NEXT
420 ENDPROC

430 DEF PROCboat(x,y)
440 FOR up=0 TO 21
450   PROCline(x,x+(21-up)*.7,y-up-1)
460   IF up<17 THEN PROCline(x-2-(16-up)*.7,x-2,y-up-1)
470 NEXT
480 PROCline(x,x,y):PROCline(x,x,y+1)
490 FOR down=2 TO 6:PROCline(x-19+2*down,x+18-down,y+down):NEXT
500 ENDPROC

510 DEF PROCsea
520 FOR x=6 TO 79
530   FOR y=INT(40.5+1.4*SIN(x/2)) TO 41:PROCblock(x,y):NEXT
540   IF x>7 AND x MOD 12<7 THEN PROCblock(x,45.5+SIN(x/2))
550 NEXT
560 ENDPROC
