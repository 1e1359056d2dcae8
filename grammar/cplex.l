/* The words of the CPLEX LP format. */

%option reentrant prefix="cplex_" extra-type="lp_solve::ScanInput*"
%option full ecs 8bit batch never-interactive nodefault warn case-insensitive
%option noyywrap noinput nounput nounistd

%top{
#include "formats/cplex/cplex_tokens.h"
#include "formats/scanner_hooks.h"

/* A section's word is an ordinary name unless it stands where a heading does. */
#define HEADING(kind) (lp_solve::is_cplex_heading(*yyextra, kind) ? kind : CPLEX_NAME)
}

%x COMMENT

blank    [ \t]
initial  [a-z!"#$%&()/,;?@_`'{}|~\x80-\xFF]
name     {initial}({initial}|[0-9.\[\]])*
decimal  [0-9]+\.?[0-9]*|\.[0-9]+

%%

 /* Runs are matched in pieces, so that no blank or comment outgrows the scanner's buffer. */
[ \t\n]{1,8}
"\\"                                          BEGIN(COMMENT);
<COMMENT>.{1,16}
<COMMENT>\n                                   BEGIN(INITIAL);

subject{blank}+to:?|such{blank}+that:?        return CPLEX_CONSTRAINTS;
lazy{blank}+constraints|user{blank}+cuts      return CPLEX_CONSTRAINTS;
st\.?|s\.t\.?                                 return HEADING(CPLEX_CONSTRAINTS);
bounds?                                       return HEADING(CPLEX_BOUNDS);
gen|generals?|int|integers?                   return HEADING(CPLEX_GENERALS);
bin|binary|binaries                           return HEADING(CPLEX_BINARIES);
semis?|semi-continuous                        return HEADING(CPLEX_SEMIS);
sos                                           return HEADING(CPLEX_SETS);
end                                           return HEADING(CPLEX_END);

{decimal}(e[-+]?[0-9]+)?|inf|infinity         return CPLEX_NUMBER;
s[1-9][0-9]*{blank}?::                        return CPLEX_SET_TYPE;
{name}{blank}*:                               return CPLEX_LABEL;
{name}                                        return CPLEX_NAME;

[<>]=?|=[<>=]?                                return CPLEX_RELATION;
[-+]                                          return yytext[0];
"->"|.                                        return CPLEX_STRAY;

%%

const lp_solve::ScannerFunctions lp_solve::cplex_scanner{cplex_lex_init_extra, cplex_lex,
                                                         cplex_lex_destroy};
