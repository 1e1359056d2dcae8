/* The CPLEX LP format. The actions only pass what they matched to a CplexBuilder. */

%require "3.6"
%define api.pure full
%define api.prefix {cplex_}
%define api.token.prefix {CPLEX_}
%expect 0
%param {lp_solve::CplexTokens& tokens}
%parse-param {lp_solve::CplexBuilder& builder}

%code requires {
#include "formats/scanner.h"

namespace lp_solve {
class CplexBuilder;
class CplexTokens;
}
}

%code {
#include "formats/cplex/cplex_builder.h"
#include "formats/cplex/cplex_tokens.h"

static int cplex_lex(CPLEX_STYPE* value, lp_solve::CplexTokens& tokens) {
  value->token = tokens.next();
  return value->token.kind;
}

static void cplex_error(lp_solve::CplexTokens& tokens, lp_solve::CplexBuilder&, const char*) {
  tokens.fail_at_last_token();
}
}

%union {
  lp_solve::Token token;
  lp_solve::Signed signed_value;
  lp_solve::Place place;
}

%token <token> NAME NUMBER RELATION '+' '-'
%token <token> LABEL     /* a name and a colon */
%token <token> SET_TYPE  /* S1:: or S2:: */
%token <token> CONDITION /* open = 0 -> */
%token <token> ATTRIBUTE /* Priority, Weight, AbsTol or RelTol */
%token <token> MULTIPLE_OBJECTIVES
%token <token> SENSE CONSTRAINTS BOUNDS GENERALS BINARIES SEMIS SEMI_INTEGERS SETS END
%token <token> UNSUPPORTED STRAY

%type <token> label left_bound
%type <signed_value> signs number
%type <place> linear condition

%%

model
  : sections END                                 { builder.end_at($2); YYACCEPT; }
  | sections                                     { builder.warn_of_missing_end(); }
  ;

sections
  : section
  | sections section
  ;

section
  : sense objective
  | sense objectives                             { builder.rank_objectives(); }
  | constraints
  | bounds
  | declaration
  | sets
  ;

sense
  : SENSE                                        { builder.set_sense($1); }
  ;

objective
  : label                                        { builder.set_objective($1, {}); }
  | label number                                 { builder.set_objective($1, $2); }
  | label linear                                 { builder.set_objective($1, {}); }
  ;

objectives
  : MULTIPLE_OBJECTIVES
  | objectives attributes                        { builder.close_objective({}); }
  | objectives attributes number                 { builder.close_objective($3); }
  | objectives attributes linear                 { builder.close_objective({}); }
  ;

attributes
  : LABEL                                        { builder.objectives().open($1); }
  | attributes ATTRIBUTE RELATION number         { builder.set_attribute($2, $4); }
  ;

label
  : %empty                                       { $$ = {}; }
  | LABEL
  ;

constraints
  : CONSTRAINTS                                  { builder.open_section($1); }
  | constraints constraint                       { tokens.end_statement(); }
  ;

/* Each is reduced with no lookahead, so `tokens` hears of its end before it gives the next. */
constraint
  : label linear RELATION number                 { builder.add_row($1, $2, $3, $4); }
  | label number RELATION linear RELATION number { builder.add_range($1, $2, $3, $5, $6); }
  | LABEL RELATION number                        { builder.add_row($1, $1.start, $2, $3); }
  | label condition linear RELATION number       { builder.add_row($1, $2, $4, $5); }
  ;

condition
  : CONDITION                                    { builder.set_condition($1); $$ = $1.start; }
  ;

/* A sum with at least one operator or variable. Its value is the place where it starts. */
linear
  : NAME                                         { builder.add_term(1, $1); $$ = $1.start; }
  | signs NAME                                   { builder.add_term($1.value, $2); $$ = $1.start; }
  | number NAME                                  { builder.add_term($1, $2); $$ = $1.start; }
  | number addend                                { builder.add_constant($1); $$ = $1.start; }
  | linear addend
  ;

addend
  : signs NAME                                   { builder.add_term($1.value, $2); }
  | signs NUMBER NAME                            { builder.add_term(builder.number($1, $2), $3); }
  | signs NUMBER                                 { builder.add_constant(builder.number($1, $2)); }
  ;

signs
  : '+'                                          { $$ = {1, $1.start}; }
  | '-'                                          { $$ = {-1, $1.start}; }
  | signs '+'
  | signs '-'                                    { $$ = {-$1.value, $1.start}; }
  ;

number
  : NUMBER                                       { $$ = builder.number({1, $1.start}, $1); }
  | signs NUMBER                                 { $$ = builder.number($1, $2); }
  ;

bounds
  : BOUNDS
  | bounds NAME NAME                             { builder.make_free($2, $3); }
  | bounds NAME RELATION number                  { builder.set_bound($2, $3, $4); }
  | bounds left_bound
  | bounds left_bound RELATION number            { builder.set_bound($2, $3, $4); }
  ;

left_bound
  : number RELATION NAME                         { builder.set_bound($1, $2, $3); $$ = $3; }
  ;

declaration
  : GENERALS                                     { builder.open_section($1); }
  | BINARIES                                     { builder.open_section($1); }
  | SEMIS                                        { builder.open_section($1); }
  | SEMI_INTEGERS                                { builder.open_section($1); }
  | declaration NAME                             { builder.declare($2); }
  | declaration NAME RELATION number             { builder.declare_threshold($2, $3, $4); }
  ;

sets
  : SETS
  | sets SET_TYPE                                { builder.add_set({}, $2); }
  | sets LABEL SET_TYPE                          { builder.add_set($2, $3); }
  | sets LABEL number                            { builder.add_set_member($2, $3);
                                                   tokens.end_statement(); }
  ;
