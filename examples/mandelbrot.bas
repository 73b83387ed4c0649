 10 REM The Mandelbrot set, in text
 20 columns%=78:rows%=29:limit%=200
 30 shades$="    ..,,::;;--==++**xxXX%%##"
 40 FOR row%=0 TO rows%-1
 50   line$=""
 60   FOR column%=0 TO columns%-1
 70     n%=FNescape(2.9*column%/columns%-2.15,2.4*row%/(rows%-1)-1.2)
 80     IF n%=limit% THEN line$=line$+"@" ELSE line$=line$+FNshade(n%)
 90   NEXT
100   PRINT line$
110 NEXT
120 END

130 REM How many steps of z=z*z+c take z out of the circle of radius 2?
140 DEF FNescape(cx,cy)
150 LOCAL x,y,xx,yy,n%
160 REPEAT
170   y=2*x*y+cy:x=xx-yy+cx
180   xx=x*x:yy=y*y:n%=n%+1
190 UNTIL xx+yy>4 OR n%=limit%
200 =n%

210 DEF FNshade(n%)
220 IF n%>LEN shades$ THEN n%=LEN shades$
230 =MID$(shades$,n%,1)
