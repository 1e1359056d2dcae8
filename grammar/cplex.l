/* The words of the CPLEX LP format. None is reserved here: formats/cplex/cplex_tokens.h knows
   where a name is a heading. */

%option reentrant prefix="cplex_" extra-type="lp_solve::ScanInput*"
%option full 8bit batch never-interactive nodefault warn case-insensitive
%option noyywrap noinput nounput nounistd

%top{
#include "formats/cplex/cplex_tokens.h"
#include "formats/scanner_hooks.h"
}

%x COMMENT

blank    [ \t]
initial  [a-z!"#$%&()/,;?@_`'{}|~\x80-\xFF]
index    \[[-+a-z0-9_,.'\x80-\xFF]*\]|\([-+a-z0-9_,.'\x80-\xFF]*\)
name     ({initial}|\.({initial}|\.))({initial}|[0-9.\[\]]|{index})*
decimal  [0-9]+\.?[0-9]*|\.[0-9]+

%%

 /* Runs are matched in pieces, so that no blank or comment outgrows the scanner's buffer. */
[ \t\n]{1,8}
"\\"                                          BEGIN(COMMENT);
<COMMENT>.{1,16}
<COMMENT>\n                                   BEGIN(INITIAL);

{decimal}(e[-+]?[0-9]+)?|inf|infinity         return CPLEX_NUMBER;
s[1-9][0-9]*{blank}?::                        return CPLEX_SET_TYPE;
{name}{blank}*:                               return CPLEX_LABEL;
{name}{blank}*={blank}*{decimal}{blank}*"->"  return CPLEX_CONDITION;
{name}                                        return CPLEX_NAME;
semi-(continuous|integers?)|multi-objectives  return CPLEX_NAME;

[<>]({blank}?=)?|=[<>=]?                      return CPLEX_RELATION;
[-+]                                          return yytext[0];
"->"|"<->"|"/*"|.                             return CPLEX_STRAY;

%%

const lp_solve::ScannerFunctions lp_solve::cplex_scanner{cplex_lex_init_extra, cplex_lex,
                                                         cplex_lex_destroy};
