 10 REM Ray tracing in MODE 2: mirror balls on a chequered floor
 20 MODE 2:VDU 23,1,0;0;0;0;
 30 balls%=3
 40 DIM bx(balls%),by(balls%),bz(balls%),size(balls%),tint%(balls%),dither% 15
 50 FOR B%=1 TO balls%:READ bx(B%),bz(B%),size(B%),tint%(B%):by(B%)=size(B%):NEXT
 60 DATA 0.1,4.2,1.3,1, -1.45,2.9,0.6,3, 1.3,2.6,0.5,2
 70 FOR I%=0 TO 15:READ dither%?I%:NEXT
 80 DATA 0,8,2,10,12,4,14,6,3,11,1,9,15,7,13,5
 90 lx=-0.48:ly=0.8:lz=-0.36

100 FOR Y%=255 TO 0 STEP -1
110   FOR X%=0 TO 159
120     PROCtrace((X%-79.5)/104,(Y%-150)/208)
130     level=(dither%?(X% MOD 4+Y% MOD 4*4)+.5)/16
140     GCOL 0,-(red>level)-2*(green>level)-4*(blue>level)
150     PLOT 69,8*X%,4*Y%
160   NEXT
170 NEXT
180 END

190 REM Follows a ray from x,y,z along u,v,w, to find red, green and blue
200 DEF PROCtrace(u,v)
210 x=0:y=1.3:z=0:w=1/SQR(u*u+v*v+1):u=u*w:v=v*w
220 tint%=0:bounces%=0
230 REPEAT
240   B%=FNhit:IF B% THEN PROCbounce
250 UNTIL B%=0 OR bounces%=5
260 IF v<0 THEN PROCfloor ELSE PROCsky
270 IF tint% THEN red=FNtint(red,1):green=FNtint(green,2):blue=FNtint(blue,4)
280 ENDPROC

290 DEF FNtint(light,bit%)
300 IF tint% AND bit% THEN =.5*light+glow ELSE =.12*light

310 REM The nearest ball in the ray's way, or 0; its distance is left in near
320 DEF FNhit
330 near=1E9:H%=0
340 FOR I%=1 TO balls%
350   p=bx(I%)-x:q=by(I%)-y:r=bz(I%)-z:t=p*u+q*v+r*w
360   IF t>0 THEN d=t*t+size(I%)*size(I%)-p*p-q*q-r*r:IF d>0 THEN t=t-SQR d:IF t<near THEN near=t:H%=I%
370 NEXT
380 =H%

390 DEF PROCbounce
400 x=x+near*u:y=y+near*v:z=z+near*w
410 p=(x-bx(B%))/size(B%):q=(y-by(B%))/size(B%):r=(z-bz(B%))/size(B%)
420 t=2*(p*u+q*v+r*w):u=u-t*p:v=v-t*q:w=w-t*r
430 IF bounces%=0 THEN tint%=tint%(B%):glow=.45+.45*(p*lx+q*ly+r*lz)
440 bounces%=bounces%+1
450 ENDPROC

460 DEF PROCsky
470 t=1-v:red=t*t*t*t*t*t*t*t:green=t*t*t:blue=1
480 IF u*lx+v*ly+w*lz>.97 THEN red=9:green=9:blue=9
490 ENDPROC

500 DEF PROCfloor
510 t=-y/v:x=x+t*u:y=0:z=z+t*w:haze=1-1/(1+t*t*t*t/2E5)
520 red=1:IF haze<.99 THEN red=(INT x+INT z) AND 1
530 u=lx:v=ly:w=lz:IF FNhit THEN red=red*.3
540 red=red+haze*(1-red):green=red:blue=red
550 ENDPROC
