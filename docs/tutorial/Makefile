# Builds the calculator of lesson 3, anew each time. Run it in a copy of these files.
.PHONY: sums
sums:
	bison -d -v sums.y
	flex sums.l
	cc -o sums sums.tab.c lex.yy.c
