REM Keeps a tank half full, and trips if the float switch closes.
port=&FE60:direction=&FE62
pump=1:alarm=2:float=&80
?direction=pump OR alarm:?port=0
TIME=0:report=0
REPEAT
  level=ADVAL(1) DIV 655
  IF level<45 THEN ?port=pump
  IF level>55 THEN ?port=0
  IF TIME>=report THEN PRINT ;TIME DIV 100;" s: ";level;"%":report=report+2000
UNTIL (?port AND float)=0
?port=alarm
PRINT "Tripped at ";TIME DIV 100;" s"
