000100* One account and its postings since the last statement.
000200 01  ACCOUNT-RECORD.
000300     05  ACCOUNT-NUMBER      PIC 9(8).
000400     05  HOLDER              PIC X(20).
000500     05  BALANCE             PIC S9(7)V99 COMP-3.
000600     05  POSTING-COUNT       PIC S9(4) COMP.
000700     05  POSTING OCCURS 0 TO 50 TIMES
000800             DEPENDING ON POSTING-COUNT.
000900         10  POSTED          PIC X(8).
001000         10  AMOUNT          PIC S9(5)V99 COMP-3.
