REM Sorting, in BASIC V
DIM a(5)
a() = 5,3,8,1,9,2

PROCsort(a(), swaps%)
PRINT "swaps ";swaps%
PRINT a(swaps%)
END

DEF PROCsort(v(), RETURN count%)
LOCAL i%, done%, tmp()
DIM tmp(3)
REPEAT
  done% = TRUE
  i% = 0
  WHILE i% < DIM(v(),1)
    IF v(i%) > v(i%+1) THEN
      SWAP v(i%), v(i%+1)
      count% += 1
      done% = FALSE
    ELSE
      tmp(0) += 1
    ENDIF
    i% += 1
  ENDWHILE
UNTIL done%
ENDPROC
