/* The words of the LP format. None is reserved here: formats/lp/lp_tokens.h knows where a name
   is a label or opens a section. */

%option reentrant prefix="lp_" extra-type="lp_solve::ScanInput*"
%option full 8bit batch never-interactive nodefault warn
%option noyywrap noinput nounput nounistd

%top{
#include "formats/lp/lp_tokens.h"
#include "formats/scanner_hooks.h"
}

%x BLOCK_COMMENT LINE_COMMENT

/* Beyond ASCII a letter is any character outside the blocks of signs and symbols, or a subscript. */
more        [\x80-\xBF]
wide_letter [\xC3-\xDF]{more}|[\xE0\xE1\xE3-\xEF]{more}{2}|[\xF0-\xF4]{more}{3}
odd_letter  \xC2[\xAA\xB5\xBA]|\xE2\x82[\x80-\x9C]
letter      [A-Za-z_]|{wide_letter}|{odd_letter}
inner       {letter}|[0-9\[\]{}.&#$%~'@^]
name        {letter}({inner}|\/)*("<"(\/?{inner})+">")?
decimal     [0-9]+\.?[0-9]*|\.[0-9]+

%%

 /* Runs are matched in pieces, so that no blank or comment outgrows the scanner's buffer. */
[ \t\n]{1,8}
"//"                        BEGIN(LINE_COMMENT);
<LINE_COMMENT>.{1,16}
<LINE_COMMENT>\n            BEGIN(INITIAL);
"/*"                        { yyextra->open_comment(); BEGIN(BLOCK_COMMENT); }
<BLOCK_COMMENT>[^*]{1,16}|"*"
<BLOCK_COMMENT>"*/"         BEGIN(INITIAL);
<BLOCK_COMMENT><<EOF>>      yyextra->fail_in_comment();

{decimal}([eE][-+][0-9]+)?  return LP_NUMBER;
{decimal}[eE][0-9]+         return LP_NUMBER_OR_TERM;
(?i:inf|infinity)           return LP_NUMBER;
(?i:infinite)               return yyextra->follows_sign() ? LP_INFINITE : LP_NAME;

{letter}{inner}*            return LP_NAME;

 /* A name may hold slashes, but a comment can follow it with no blank between. */
{name}                      { yyless(yyextra->cut_at_comment()); return LP_NAME; }

[<>]=?|=[<>=]?              return LP_RELATION;
"->"                        return LP_ARROW;
[-+*():,;]                  return yytext[0];
[^ \t\n]{more}{0,3}         return LP_STRAY;

%%

const lp_solve::ScannerFunctions lp_solve::lp_scanner{lp_lex_init_extra, lp_lex, lp_lex_destroy};
