/* The LP format. The actions only pass what they matched to an LpBuilder. Operands go on the stack
   of its Expressions, where operators and statements find them. */

%require "3.6"
%define api.pure full
%define api.prefix {lp_}
%define api.token.prefix {LP_}
%expect 0
%param {lp_solve::LpTokens& tokens}
%parse-param {lp_solve::LpBuilder& builder} {lp_solve::Expressions& expressions}

%code requires {
#include "formats/scanner.h"

namespace lp_solve {
class Expressions;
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

static void lp_error(lp_solve::LpTokens& tokens, lp_solve::LpBuilder&, lp_solve::Expressions&,
                     const char*) {
  tokens.fail_at_last_token();
}
}

%union {
  lp_solve::Token token;
  double number;
}

%token <token> NAME NUMBER RELATION '+' '-' '*' '(' ')' ':' ',' ';'
%token <token> NUMBER_OR_TERM  /* 2e1, which its author may have meant as 2 e1 */
%token <token> INFINITE        /* that word, right after a sign */
%token <token> LABEL           /* a name and a colon that open a statement */
%token <token> DECLARATION     /* int, bin, sec or free */
%token <token> SETS            /* sos, sos1, sos2 and so on */
%token <token> SET             /* opens each statement under SETS, and holds its label if any */
%token <token> LATER_SENSE     /* the min of `then min:` */
%token <token> ARROW STRAY

%type <token> label condition signs digits
%type <number> number

/* Terms with nothing between them are added, so `3 x` could be 3 + x. It is the product. */
%precedence LONE_MULTIPLIER
%precedence NAME '('

%%

model
  : objective
  | model statement
  ;

objective
  : label ';'                            { builder.set_sense($1); }
  | label sum ';'                        { builder.set_objective($1); }
  ;

statement
  : constraint ';'
  | declaration ';'
  | SETS                                 { builder.sets().open_section($1); }
  | set ';'
  | LATER_SENSE ';'                      { builder.open_later_objective($1); }
  | LATER_SENSE sum ';'                  { builder.add_later_objective($1); }
  | label ';'                            { builder.skip_empty_statement($1); }
  ;

label
  : %empty                               { $$ = {}; }
  | LABEL
  ;

constraint
  : label sum RELATION sum               { builder.add_constraint($1, $3); }
  | label sum RELATION sum RELATION sum  { builder.add_range($1, $3, $5); }
  | LABEL RELATION sum                   { builder.add_side($1, $2); }
  | condition sum RELATION sum           { builder.add_constraint($1, $3); }
  | condition sum RELATION sum RELATION sum
                                         { builder.add_range($1, $3, $5); }
  ;

/* Its value is the label of the constraint that it opens. */
condition
  : label sum RELATION sum ARROW         { builder.set_condition($3); $$ = $1; }
  ;

sum
  : term
  | signs term                           { expressions.apply_sign($1); }
  | sum signs term                       { expressions.apply_sign($2); expressions.add(); }
  | sum term                             { expressions.adjoin(); }
  | signs INFINITE                       { expressions.push_infinite($2, tokens.ends_limit());
                                           expressions.apply_sign($1); }
  | sum signs INFINITE                   { expressions.push_variable($3);
                                           expressions.apply_sign($2); expressions.add(); }
  ;

signs
  : '+'
  | '-'
  | signs '+'
  | signs '-'                            { $$ = opposite_sign($1); }
  ;

term
  : NAME                                 { expressions.push_variable($1); }
  | multiplier %prec LONE_MULTIPLIER
  | multiplier NAME                      { expressions.multiply_by_variable($2); }
  | term '*' NAME                        { expressions.multiply_by_variable($3); }
  | term '*' signs NAME                  { expressions.apply_sign($3);
                                           expressions.multiply_by_variable($4); }
  ;

/* It opens with a factor, spelt out because each reduction costs time in nearly every term. */
multiplier
  : NUMBER                               { expressions.push_constant($1); }
  | NUMBER_OR_TERM                       { expressions.push_doubtful_constant($1); }
  | group
  | multiplier group                     { expressions.multiply(); }
  | term '*' factor                      { expressions.multiply(); }
  | term '*' signs factor                { expressions.apply_sign($3); expressions.multiply(); }
  ;

factor
  : NUMBER                               { expressions.push_constant($1); }
  | NUMBER_OR_TERM                       { expressions.push_doubtful_constant($1); }
  | group
  ;

group
  : '('                                  { expressions.open_group($1); }
    sum ')'                              { expressions.close_group($1); }
  ;

declaration
  : DECLARATION                          { builder.declarations().open($1); }
  | declaration NAME                     { builder.declarations().declare($2); }
  | declaration ','
  ;

set
  : members                              { builder.sets().close(); }
  | members RELATION number              { builder.sets().close($2, $3); }
  | members RELATION number ':' number   { builder.sets().close($2, $3, $5); }
  ;

members
  : SET                                  { builder.sets().open($1); }
  | members NAME                         { builder.sets().add_member($2); }
  | members NAME ':' number              { builder.sets().add_member($2, $4); }
  | members ','
  ;

number
  : digits                               { $$ = value_of($1); }
  | signs digits                         { $$ = sign_of($1) * value_of($2); }
  ;

digits
  : NUMBER
  | NUMBER_OR_TERM
  ;
