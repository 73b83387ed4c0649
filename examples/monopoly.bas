REM Where does a Monopoly player end a throw most often?
REM move(a,b) is the chance of getting from a to b in one throw. Multiplying by it again
REM and again gives the chance of each square in a long game. Jail is left at once.
jail%=10
DIM name$(39),move(39,39),chance(39),before(39),rank%(39)
FOR square%=0 TO 39:READ name$(square%):rank%(square%)=square%:NEXT

FOR start%=0 TO 39
  FOR red%=1 TO 6:FOR blue%=1 TO 6
    PROCland(start%,(start%+red%+blue%) MOD 40,1/36)
  NEXT:NEXT
NEXT

chance(0)=1
REPEAT
  before()=chance()
  chance()=chance().move()
  before()=before()-chance()
UNTIL MOD(before())<1E-7
chance()=chance()*100

PROCsort(rank%(),chance())
@%="F6.2"
FOR place%=0 TO 9
  square%=rank%(place%)
  PRINT name$(square%);TAB(20)chance(square%);"% ";STRING$(chance(square%)*5,"#")
NEXT
PRINT "All forty squares";TAB(20)SUM(chance());"%"
END

REM Shares out the chance p of landing on a square among the squares that it leads to.
DEF PROCland(start%,square%,p)
LOCAL card%,to%()
CASE name$(square%) OF
  WHEN "Go To Jail"
    move(start%,jail%)+=p
  WHEN "Community Chest"
    move(start%,0)+=p/16:move(start%,jail%)+=p/16:move(start%,square%)+=p*14/16
  WHEN "Chance"
    DIM to%(9)
    to%()=0,jail%,11,24,39,5,FNnext(square%,"Station"),FNnext(square%,"Station"),FNnext(square%,"Works"),square%-3
    FOR card%=0 TO 9:PROCland(start%,to%(card%),p/16):NEXT
    move(start%,square%)+=p*6/16
  OTHERWISE
    move(start%,square%)+=p
ENDCASE
ENDPROC

DEF FNnext(square%,kind$)
WHILE INSTR(name$(square%),kind$)=0:square%=(square%+1) MOD 40:ENDWHILE
=square%

REM Puts the subscripts in order%() in the order of their keys, the largest first.
DEF PROCsort(order%(),key())
LOCAL i%,j%
FOR i%=0 TO DIM(order%(),1)-1
  FOR j%=i%+1 TO DIM(order%(),1)
    IF key(order%(j%))>key(order%(i%)) THEN SWAP order%(i%),order%(j%)
  NEXT
NEXT
ENDPROC

DATA Go,Old Kent Road,Community Chest,Whitechapel Road,Income Tax,Kings Cross Station
DATA The Angel,Chance,Euston Road,Pentonville Road,Jail,Pall Mall,Electric Works,Whitehall
DATA Northumberland Ave,Marylebone Station,Bow Street,Community Chest,Marlborough Street
DATA Vine Street,Free Parking,Strand,Chance,Fleet Street,Trafalgar Square,Fenchurch Station
DATA Leicester Square,Coventry Street,Water Works,Piccadilly,Go To Jail,Regent Street
DATA Oxford Street,Community Chest,Bond Street,Liverpool Station,Chance,Park Lane,Super Tax,Mayfair
