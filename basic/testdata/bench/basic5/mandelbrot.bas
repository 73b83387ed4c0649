REM Mandelbrot set: WHILE and +=
N%=100
wide%=48:high%=32:limit%=64
total%=0
FOR R%=1 TO N%
  inside%=0
  FOR Y%=0 TO high%-1
    ci=-1.2+2.4*Y%/high%
    FOR X%=0 TO wide%-1
      cr=-2.1+2.8*X%/wide%
      zr=0:zi=0:r2=0:i2=0:I%=0
      WHILE r2+i2<=4 AND I%<limit%
        zi=2*zr*zi+ci:zr=r2-i2+cr
        r2=zr*zr:i2=zi*zi:I%+=1
      ENDWHILE
      IF I%=limit% THEN inside%+=1
      total%+=I%
    NEXT
  NEXT
NEXT
PRINT "Inside ";inside%;" iterations ";total%
