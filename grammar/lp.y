/* The LP format. The actions only pass what they matched to an LpBuilder. */

%require "3.6"
%define api.pure full
%define api.prefix {lp_}
%define api.token.prefix {LP_}
%expect 0
%param {lp_solve::LpTokens& tokens}
%parse-param {lp_solve::LpBuilder& builder}

%code requires {
#include "formats/lp/expressions.h"
#include "formats/scanner.h"

namespace lp_solve {
class LpBuilder;
class LpTokens;
}
}

%code {
#include "formats/input_limits.h"
#include "formats/lp/lp_builder.h"
#include "formats/lp/lp_tokens.h"

/* The stack never moves to the heap, where a ReadError would leak it. */
#define YYINITDEPTH (8 * lp_solve::max_parenthesis_depth + 32)
#define YYMAXDEPTH YYINITDEPTH

static int lp_lex(LP_STYPE* value, lp_solve::LpTokens& tokens) {
  value->token = tokens.next();
  return value->token.kind;
}

static void lp_error(lp_solve::LpTokens& tokens, lp_solve::LpBuilder&, const char*) {
  tokens.fail_at_last_token();
}
}

%union {
  lp_solve::Token token;
  lp_solve::Expression expression;
  double number;
}

%token <token> NAME NUMBER RELATION '+' '-' '*' '(' ')' ':' ',' ';'
%token <token> NUMBER_OR_TERM  /* 2e1, which its author may have meant as 2 e1 */
%token <token> LABEL           /* a name and a colon that open a statement */
%token <token> DECLARATION     /* int, bin, sec or free */
%token <token> SETS            /* sos, sos1, sos2 and so on */
%token <token> SET             /* opens each statement under SETS, and holds its label if any */
%token <token> STRAY

%type <token> label
%type <expression> sum term multiplier constant variable factor group
%type <number> signs signed_number

/* Terms with nothing between them are added, so `3 x` could be 3 + x. It is the product. */
%precedence LONE_MULTIPLIER
%precedence NAME '('

%%

model
  : objective
  | model statement
  ;

objective
  : label ';'                                    { builder.set_sense($1); }
  | label sum ';'                                { builder.set_objective($1, $2); }
  ;

statement
  : constraint ';'
  | declaration ';'
  | SETS                                         { builder.sets().open_section($1); }
  | set ';'
  | label ';'                                    { builder.skip_empty_statement($1); }
  ;

label
  : %empty                                       { $$ = {}; }
  | LABEL
  ;

constraint
  : label sum RELATION sum                       { builder.add_constraint($1, $2, $3, $4); }
  | label sum RELATION sum RELATION sum          { builder.add_range($1, $2, $3, $4, $5, $6); }
  | LABEL RELATION sum                           { builder.add_side($1, $2, $3); }
  ;

sum
  : term
  | signs term                                   { $$ = lp_solve::Expressions::with_sign($1, $2); }
  | sum signs term                               { $$ = builder.expressions().add($1, $2, $3); }
  | sum term                                     { $$ = builder.expressions().adjoin($1, $2); }
  ;

signs
  : '+'                                          { $$ = 1; }
  | '-'                                          { $$ = -1; }
  | signs '+'                                    { $$ = $1; }
  | signs '-'                                    { $$ = -$1; }
  ;

term
  : variable
  | multiplier %prec LONE_MULTIPLIER
  | multiplier variable                          { $$ = builder.expressions().multiply($1, $2); }
  | term '*' variable                            { $$ = builder.expressions().multiply($1, $3); }
  | term '*' signs variable                      { $$ = builder.expressions().multiply($1, $4, $3); }
  ;

multiplier
  : factor
  | multiplier group                             { $$ = builder.expressions().multiply($1, $2); }
  | term '*' factor                              { $$ = builder.expressions().multiply($1, $3); }
  | term '*' signs factor                        { $$ = builder.expressions().multiply($1, $4, $3); }
  ;

factor
  : constant
  | group
  ;

constant
  : NUMBER                                       { $$ = builder.expressions().constant($1); }
  | NUMBER_OR_TERM                               { $$ = builder.expressions().doubtful_constant($1); }
  ;

variable
  : NAME                                         { $$ = builder.expressions().variable($1); }
  ;

group
  : '('                                          { builder.expressions().open_group($1); }
    sum ')'                                      { $$ = builder.expressions().close_group($1, $3); }
  ;

declaration
  : DECLARATION                                  { builder.declarations().open($1); }
  | declaration NAME                             { builder.declarations().declare($2); }
  | declaration ','
  ;

set
  : members                                      { builder.sets().close(); }
  | members RELATION signed_number               { builder.sets().close($2, $3); }
  | members RELATION signed_number ':' signed_number { builder.sets().close($2, $3, $5); }
  ;

members
  : SET                                          { builder.sets().open($1); }
  | members NAME                                 { builder.sets().add_member($2); }
  | members NAME ':' signed_number               { builder.sets().add_member($2, $4); }
  | members ','
  ;

signed_number
  : constant                                     { $$ = $1.constant; }
  | signs constant                               { $$ = $1 * $2.constant; }
  ;
