/* The classic C API of lp_solve 5.5, for programs that link liblpsolve55.
 *
 * Rows and columns count from 1, and row 0 is the objective. A dense array has row or column k at
 * [k]. A sparse one has `count` values from [0] on, with their numbers in a second array; if that
 * is NULL, the values are dense. Arrays that are passed in are never changed.
 *
 * A call with a bad argument changes nothing, logs the cause, and returns FALSE, NULL, 0 or -1.
 * If memory runs out other than in solve(), the status is NOMEMORY and only delete_lp() works.
 * Each model serves one thread at a time, and different models may serve different threads. */
#pragma once

/* This is C, and its names were given long ago. NOLINTBEGIN */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef REAL
#define REAL double
#endif
#ifndef MYBOOL
#define MYBOOL unsigned char
#endif
#ifndef COUNTER
#define COUNTER long long
#endif
#ifndef __WINAPI
#define __WINAPI
#endif

/* ---- Constants, with the values that 5.5 gives them ---- */

#ifndef FALSE
#define FALSE 0
#endif
#ifndef TRUE
#define TRUE 1
#endif
#define AUTOMATIC 2
#define DYNAMIC 4

/* The release whose interface this is. */
#define MAJORVERSION 5
#define MINORVERSION 5
#define RELEASE 2
#define BUILD 5

/* The types of a row. FR is a row that has been given none, and OF is the objective. */
#define FR 0
#define LE 1
#define GE 2
#define EQ 3
#define OF 4
#define ROWTYPE_EMPTY FR
#define ROWTYPE_LE LE
#define ROWTYPE_GE GE
#define ROWTYPE_EQ EQ
#define ROWTYPE_CONSTRAINT EQ
#define ROWTYPE_OF OF
#define ROWTYPE_OFMIN (OF + LE)
#define ROWTYPE_OFMAX (OF + GE)

/* Statuses. solve() returns NOMEMORY, NOTRUN, NUMFAILURE, USERABORT, TIMEOUT, or one of 0 to 3. */
#define UNKNOWNERROR (-5)
#define DATAIGNORED (-4)
#define NOBFP (-3)
#define NOMEMORY (-2)
#define NOTRUN (-1)
#define OPTIMAL 0
#define SUBOPTIMAL 1
#define INFEASIBLE 2
#define UNBOUNDED 3
#define DEGENERATE 4
#define NUMFAILURE 5
#define USERABORT 6
#define TIMEOUT 7
#define RUNNING 8
#define PRESOLVED 9
#define PROCFAIL 10
#define PROCBREAK 11
#define FEASFOUND 12
#define NOFEASFOUND 13
#define FATHOMED 14
#define ACCURACYERROR 25

/* For set_verbose(). */
#define NEUTRAL 0
#define CRITICAL 1
#define SEVERE 2
#define IMPORTANT 3
#define NORMAL 4
#define DETAILED 5
#define FULL 6

/* For put_msgfunc(). */
#define MSG_NONE 0
#define MSG_PRESOLVE 1
#define MSG_ITERATION 2
#define MSG_INVERT 4
#define MSG_LPFEASIBLE 8
#define MSG_LPOPTIMAL 16
#define MSG_LPEQUAL 32
#define MSG_LPBETTER 64
#define MSG_MILPFEASIBLE 128
#define MSG_MILPEQUAL 256
#define MSG_MILPBETTER 512
#define MSG_MILPSTRATEGY 1024
#define MSG_MILPOPTIMAL 2048
#define MSG_PERFORMANCE 4096
#define MSG_INITPSEUDOCOST 8192

/* For MPS_writefileex(), and then for the `options` of the MPS readers. */
#define MPSFIXED 1
#define MPSFREE 2
#define MPSIBM 4
#define MPSNEGOBJCONST 8
#define MPS_FREE 8
#define MPS_IBM 16
#define MPS_NEGOBJCONST 32

/* For set_epslevel(). */
#define EPS_TIGHT 0
#define EPS_MEDIUM 1
#define EPS_LOOSE 2
#define EPS_BAGGY 3
#define EPS_DEFAULT EPS_TIGHT
#define DEF_INFINITE 1e30

/* For set_simplextype(). */
#define SIMPLEX_PRIMAL_PRIMAL 5
#define SIMPLEX_DUAL_PRIMAL 6
#define SIMPLEX_PRIMAL_DUAL 9
#define SIMPLEX_DUAL_DUAL 10
#define SIMPLEX_DEFAULT SIMPLEX_DUAL_PRIMAL

/* For set_pivoting(): one rule, plus any modes. */
#define PRICER_FIRSTINDEX 0
#define PRICER_DANTZIG 1
#define PRICER_DEVEX 2
#define PRICER_STEEPESTEDGE 3
#define PRICE_PRIMALFALLBACK 4
#define PRICE_MULTIPLE 8
#define PRICE_PARTIAL 16
#define PRICE_ADAPTIVE 32
#define PRICE_HYBRID 64
#define PRICE_RANDOMIZE 128
#define PRICE_AUTOPARTIAL 256
#define PRICE_AUTOMULTIPLE 512
#define PRICE_LOOPLEFT 1024
#define PRICE_LOOPALTERNATE 2048
#define PRICE_HARRISTWOPASS 4096
#define PRICE_FORCEFULL 8192
#define PRICE_TRUENORMINIT 16384

/* For set_scaling(): one type, plus any modes. */
#define SCALE_NONE 0
#define SCALE_EXTREME 1
#define SCALE_RANGE 2
#define SCALE_MEAN 3
#define SCALE_GEOMETRIC 4
#define SCALE_CURTISREID 7
#define SCALE_LINEAR 0
#define SCALE_QUADRATIC 8
#define SCALE_LOGARITHMIC 16
#define SCALE_USERWEIGHT 31
#define SCALE_POWER2 32
#define SCALE_EQUILIBRATE 64
#define SCALE_INTEGERS 128
#define SCALE_DYNUPDATE 256
#define SCALE_ROWSONLY 512
#define SCALE_COLSONLY 1024

/* For set_bb_floorfirst() and set_var_branch(), and what a node function is asked about. */
#define BRANCH_CEILING 0
#define BRANCH_FLOOR 1
#define BRANCH_AUTOMATIC 2
#define BRANCH_DEFAULT 3
#define BB_INT 1

/* For set_bb_rule(): one rule, plus any modes. */
#define NODE_FIRSTSELECT 0
#define NODE_GAPSELECT 1
#define NODE_RANGESELECT 2
#define NODE_FRACTIONSELECT 3
#define NODE_PSEUDOCOSTSELECT 4
#define NODE_PSEUDONONINTSELECT 5
#define NODE_PSEUDORATIOSELECT 6
#define NODE_USERSELECT 7
#define NODE_WEIGHTREVERSEMODE 8
#define NODE_PSEUDOFEASSELECT 13
#define NODE_BRANCHREVERSEMODE 16
#define NODE_GREEDYMODE 32
#define NODE_PSEUDOCOSTMODE 64
#define NODE_DEPTHFIRSTMODE 128
#define NODE_RANDOMIZEMODE 256
#define NODE_GUBMODE 512
#define NODE_DYNAMICMODE 1024
#define NODE_RESTARTMODE 2048
#define NODE_BREADTHFIRSTMODE 4096
#define NODE_AUTOORDER 8192
#define NODE_RCOSTFIXING 16384
#define NODE_STRONGINIT 32768

/* For set_presolve(). */
#define PRESOLVE_NONE 0
#define PRESOLVE_ROWS 1
#define PRESOLVE_COLS 2
#define PRESOLVE_LINDEP 4
#define PRESOLVE_AGGREGATE 8
#define PRESOLVE_SPARSER 16
#define PRESOLVE_SOS 32
#define PRESOLVE_REDUCEMIP 64
#define PRESOLVE_KNAPSACK 128
#define PRESOLVE_ELIMEQ2 256
#define PRESOLVE_IMPLIEDFREE 512
#define PRESOLVE_REDUCEGCD 1024
#define PRESOLVE_PROBEFIX 2048
#define PRESOLVE_PROBEREDUCE 4096
#define PRESOLVE_ROWDOMINATE 8192
#define PRESOLVE_COLDOMINATE 16384
#define PRESOLVE_MERGEROWS 32768
#define PRESOLVE_IMPLIEDSLK 65536
#define PRESOLVE_COLFIXDUAL 131072
#define PRESOLVE_BOUNDS 262144
#define PRESOLVE_DUALS 524288
#define PRESOLVE_SENSDUALS 1048576

/* For set_anti_degen(). */
#define ANTIDEGEN_NONE 0
#define ANTIDEGEN_FIXEDVARS 1
#define ANTIDEGEN_COLUMNCHECK 2
#define ANTIDEGEN_STALLING 4
#define ANTIDEGEN_NUMFAILURE 8
#define ANTIDEGEN_LOSTFEAS 16
#define ANTIDEGEN_INFEASIBLE 32
#define ANTIDEGEN_DYNAMIC 64
#define ANTIDEGEN_DURINGBB 128
#define ANTIDEGEN_RHSPERTURB 256
#define ANTIDEGEN_BOUNDFLIP 512
#define ANTIDEGEN_DEFAULT 5

/* For set_basiscrash() and set_improve(). */
#define CRASH_NONE 0
#define CRASH_NONBASICBOUNDS 1
#define CRASH_MOSTFEASIBLE 2
#define CRASH_LEASTDEGENERATE 3
#define IMPROVE_NONE 0
#define IMPROVE_SOLUTION 1
#define IMPROVE_DUALFEAS 2
#define IMPROVE_THETAGAP 4
#define IMPROVE_BBSIMPLEX 8
#define IMPROVE_INVERSE 5
#define IMPROVE_DEFAULT 6

#ifdef __cplusplus
extern "C" {
#endif

/* A model. Its three fields may be read, and stand where 5.5 has them on x86-64. */
typedef struct _lprec {
  char reserved_before_rows[1956];
  int rows;
  int columns;
  char reserved_before_solution[68];
  REAL* best_solution; /* the objective, then the rows, then the columns */
  char reserved_at_end[1472];
} lprec;

typedef int lphandle_intfunc(lprec* lp, void* userhandle);
typedef void lphandlestr_func(lprec* lp, void* userhandle, char* text);
typedef void lphandleint_func(lprec* lp, void* userhandle, int message);
typedef int lphandleint_intfunc(lprec* lp, void* userhandle, int message);
typedef int write_modeldata_func(void* userhandle, char* text);

/* ---- The model as a whole ---- */

void lp_solve_version(int* majorversion, int* minorversion, int* release, int* build);
lprec* make_lp(int rows, int columns);
lprec* copy_lp(lprec* lp); /* with the parameters and the basis, but no solution or callback */
void delete_lp(lprec* lp);
void free_lp(lprec** lp);
MYBOOL resize_lp(lprec* lp, int rows, int columns); /* only ever removes the last ones */
/* Replaces an LP by its dual. Each bound must be 0 or infinite, and no row a range. */
MYBOOL dualize_lp(lprec* lp);
int get_Nrows(lprec* lp);
int get_Ncolumns(lprec* lp);
int get_nonzeros(lprec* lp);
/* Presolve never changes the model, so the original counts and numbers are the current ones. An
 * index counts the rows and then the columns. */
int get_Norig_rows(lprec* lp);
int get_Norig_columns(lprec* lp);
int get_orig_index(lprec* lp, int index);
int get_lp_index(lprec* lp, int index);
/* Every call works in either mode. The setter returns whether the mode changed. */
MYBOOL set_add_rowmode(lprec* lp, MYBOOL on);
MYBOOL is_add_rowmode(lprec* lp);

/* ---- The objective. Its constant is the right-hand side of row 0. ---- */

MYBOOL set_obj(lprec* lp, int column, REAL value);
MYBOOL set_obj_fn(lprec* lp, const REAL* values);
MYBOOL set_obj_fnex(lprec* lp, int count, const REAL* values, const int* columns);
MYBOOL str_set_obj_fn(lprec* lp, const char* text);
void set_sense(lprec* lp, MYBOOL maximize);
void set_maxim(lprec* lp);
void set_minim(lprec* lp);
MYBOOL is_maxim(lprec* lp);

/* ---- Rows ---- */

MYBOOL add_constraint(lprec* lp, const REAL* values, int type, REAL rh);
MYBOOL add_constraintex(lprec* lp, int count, const REAL* values, const int* columns, int type,
                        REAL rh);
MYBOOL str_add_constraint(lprec* lp, const char* text, int type, REAL rh);
MYBOOL del_constraint(lprec* lp, int row);
MYBOOL set_row(lprec* lp, int row, const REAL* values);
MYBOOL set_rowex(lprec* lp, int row, int count, const REAL* values, const int* columns);
MYBOOL get_row(lprec* lp, int row, REAL* values);
int get_rowex(lprec* lp, int row, REAL* values, int* columns); /* returns the count */
MYBOOL set_constr_type(lprec* lp, int row, int type);          /* drops a range */
int get_constr_type(lprec* lp, int row);
MYBOOL is_constr_type(lprec* lp, int row, int type);
MYBOOL set_rh(lprec* lp, int row, REAL value); /* a range moves along */
REAL get_rh(lprec* lp, int row);
void set_rh_vec(lprec* lp, const REAL* values);
MYBOOL str_set_rh_vec(lprec* lp, const char* text);
/* The width of a range. On an equation, its sign says which way the range opens. */
MYBOOL set_rh_range(lprec* lp, int row, REAL width);
REAL get_rh_range(lprec* lp, int row);

/* ---- Columns. Their entries include the cost, in row 0. ---- */

MYBOOL add_column(lprec* lp, const REAL* values);
MYBOOL add_columnex(lprec* lp, int count, const REAL* values, const int* rows);
MYBOOL str_add_column(lprec* lp, const char* text);
MYBOOL del_column(lprec* lp, int column);
MYBOOL set_column(lprec* lp, int column, const REAL* values);
MYBOOL set_columnex(lprec* lp, int column, int count, const REAL* values, const int* rows);
MYBOOL get_column(lprec* lp, int column, REAL* values);
int get_columnex(lprec* lp, int column, REAL* values, int* rows); /* returns the count */
int column_in_lp(lprec* lp, const REAL* values);                  /* the first equal one, or 0 */
MYBOOL set_mat(lprec* lp, int row, int column, REAL value);
REAL get_mat(lprec* lp, int row, int column);

MYBOOL set_bounds(lprec* lp, int column, REAL lower, REAL upper); /* refuses bounds that cross */
MYBOOL set_lowbo(lprec* lp, int column, REAL value);
MYBOOL set_upbo(lprec* lp, int column, REAL value);
REAL get_lowbo(lprec* lp, int column);
REAL get_upbo(lprec* lp, int column);
/* While this is on, set_lowbo() and set_upbo() ignore a looser bound, and refuse to cross. */
void set_bounds_tighter(lprec* lp, MYBOOL on);
MYBOOL get_bounds_tighter(lprec* lp);
MYBOOL set_unbounded(lprec* lp, int column);
MYBOOL is_unbounded(lprec* lp, int column);
MYBOOL is_negative(lprec* lp, int column);
/* A bound of this size or more is infinite. One of 1e30 always is. */
void set_infinite(lprec* lp, REAL value);
REAL get_infinite(lprec* lp);
MYBOOL is_infinite(lprec* lp, REAL value);

MYBOOL set_int(lprec* lp, int column, MYBOOL on);
MYBOOL is_int(lprec* lp, int column);
MYBOOL set_binary(lprec* lp, int column, MYBOOL on); /* on: also sets the bounds to 0 and 1 */
MYBOOL is_binary(lprec* lp, int column);
MYBOOL set_semicont(lprec* lp, int column, MYBOOL on);
MYBOOL is_semicont(lprec* lp, int column);
/* Returns the number of the new set. With no weights, the members keep their order. */
int add_SOS(lprec* lp, const char* name, int order, int priority, int count, const int* columns,
            const REAL* weights);
MYBOOL is_SOS_var(lprec* lp, int column);

/* ---- Names. A returned one lasts as long as the model. ---- */

MYBOOL set_lp_name(lprec* lp, const char* name);
char* get_lp_name(lprec* lp);
/* Naming the row or column after the last one adds it. */
MYBOOL set_row_name(lprec* lp, int row, const char* name);
MYBOOL set_col_name(lprec* lp, int column, const char* name);
char* get_row_name(lprec* lp, int row);
char* get_col_name(lprec* lp, int column);
char* get_origrow_name(lprec* lp, int row);
char* get_origcol_name(lprec* lp, int column);
int get_nameindex(lprec* lp, const char* name, MYBOOL isrow);
void set_use_names(lprec* lp, MYBOOL isrow, MYBOOL on);
MYBOOL is_use_names(lprec* lp, MYBOOL isrow);

/* ---- Solving ---- */

int solve(lprec* lp);
int get_status(lprec* lp);
char* get_statustext(lprec* lp, int status);
REAL time_elapsed(lprec* lp); /* seconds since the last solve began */
COUNTER get_total_iter(lprec* lp);
COUNTER get_total_nodes(lprec* lp);
int get_max_level(lprec* lp);
int get_solutioncount(lprec* lp);

/* A callback may query the model and its best solution, but not change it. NULL removes one. */
void put_abortfunc(lprec* lp, lphandle_intfunc* function, void* userhandle); /* TRUE stops */
void put_logfunc(lprec* lp, lphandlestr_func* function, void* userhandle);
void put_msgfunc(lprec* lp, lphandleint_func* function, void* userhandle, int mask);
/* Either of these replaces the search by a plain depth-first one, in which the solution that they
 * can query is the node's. The first returns the fractional column to branch on, or -1 to leave
 * that open. The second is given the column, and returns TRUE for its floor first. */
void put_bb_nodefunc(lprec* lp, lphandleint_intfunc* function, void* userhandle);
void put_bb_branchfunc(lprec* lp, lphandleint_intfunc* function, void* userhandle);

/* ---- The solution. A get_ptr function lends an array, until the next edit or solve. ---- */

REAL get_objective(lprec* lp);
REAL get_working_objective(lprec* lp);
/* These arrays start with row or column 1 at [0]. */
MYBOOL get_variables(lprec* lp, REAL* values);
MYBOOL get_ptr_variables(lprec* lp, REAL** values);
MYBOOL get_constraints(lprec* lp, REAL* values);
MYBOOL get_ptr_constraints(lprec* lp, REAL** values);
/* These are laid out as `best_solution` is. */
MYBOOL get_primal_solution(lprec* lp, REAL* values);
MYBOOL get_ptr_primal_solution(lprec* lp, REAL** values);
REAL get_var_primalresult(lprec* lp, int index);
MYBOOL get_dual_solution(lprec* lp, REAL* values);
MYBOOL get_ptr_dual_solution(lprec* lp, REAL** values);
REAL get_var_dualresult(lprec* lp, int index);
/* Ranging, and the duals of an integer model, are computed on the first call, which must come
 * before the next edit. The arrays start with row or column 1 at [0], and any may be NULL. */
MYBOOL get_sensitivity_rhs(lprec* lp, REAL* duals, REAL* from, REAL* till);
MYBOOL get_ptr_sensitivity_rhs(lprec* lp, REAL** duals, REAL** from, REAL** till);
MYBOOL get_sensitivity_obj(lprec* lp, REAL* from, REAL* till);
MYBOOL get_ptr_sensitivity_obj(lprec* lp, REAL** from, REAL** till);
MYBOOL get_sensitivity_objex(lprec* lp, REAL* from, REAL* till, REAL* fromvalue, REAL* tillvalue);
MYBOOL get_ptr_sensitivity_objex(lprec* lp, REAL** from, REAL** till, REAL** fromvalue,
                                 REAL** tillvalue);
/* A row's value at the given point, or at the solution if `values` is NULL. */
REAL get_constr_value(lprec* lp, int row, int count, const REAL* values, const int* columns);
/* Whether the columns' part of a point laid out as `best_solution` meets the rows and bounds. */
MYBOOL is_feasible(lprec* lp, const REAL* values, REAL tolerance);
REAL get_accuracy(lprec* lp); /* the solution's largest relative violation */

/* ---- The basis: from [1] on, an index for each row, and with `nonbasic` one for each column too.
 * A negative index stands at its lower bound, or for a row at its right-hand side. ---- */

MYBOOL get_basis(lprec* lp, int* basis, MYBOOL nonbasic);
MYBOOL set_basis(lprec* lp, const int* basis, MYBOOL nonbasic);
int set_basisvar(lprec* lp, int position, int entering); /* returns the index that leaves */
MYBOOL guess_basis(lprec* lp, const REAL* values, int* basis);
void default_basis(lprec* lp); /* the next solve starts from scratch */
void reset_basis(lprec* lp);   /* likewise */

/* ---- Files. A model whose destination is NULL goes to the output stream. ---- */

lprec* read_lp(FILE* stream, int verbose, const char* name);
lprec* read_LP(const char* path, int verbose, const char* name);
/* `options` is the verbosity plus any of MPS_FREE, MPS_IBM and MPS_NEGOBJCONST. */
lprec* read_mps(FILE* stream, int options);
lprec* read_MPS(const char* path, int options);
lprec* read_freemps(FILE* stream, int options);
lprec* read_freeMPS(const char* path, int options);
MYBOOL write_lp(lprec* lp, const char* path);
MYBOOL write_LP(lprec* lp, FILE* stream);
MYBOOL write_lpex(lprec* lp, void* userhandle, write_modeldata_func* write);
MYBOOL write_mps(lprec* lp, const char* path);
MYBOOL write_MPS(lprec* lp, FILE* stream);
MYBOOL write_freemps(lprec* lp, const char* path);
MYBOOL write_freeMPS(lprec* lp, FILE* stream);
MYBOOL MPS_writefileex(lprec* lp, int format, void* userhandle, write_modeldata_func* write);
MYBOOL read_basis(lprec* lp, const char* path, char* info);
MYBOOL write_basis(lprec* lp, const char* path);
/* `options` may name a section, as in "-h Mine". */
MYBOOL read_params(lprec* lp, const char* path, const char* options);
MYBOOL write_params(lprec* lp, const char* path, const char* options);

/* ---- Printing and logging, to standard output unless another place is set ---- */

void set_outputstream(lprec* lp, FILE* stream);
MYBOOL set_outputfile(lprec* lp, const char* path); /* "" for nowhere */
void print_lp(lprec* lp);
void print_objective(lprec* lp);
void print_solution(lprec* lp, int per_line);
void print_constraints(lprec* lp, int per_line);
void print_duals(lprec* lp);
void print_scales(lprec* lp);
void print_tableau(lprec* lp);
void print_str(lprec* lp, const char* text);
MYBOOL print_debugdump(lprec* lp, const char* path); /* the model and the parameters */

/* ---- Parameters that have an effect. At its default, each leaves the choice to the solver. ----
 */

void reset_params(lprec* lp);
void set_verbose(lprec* lp, int value);
int get_verbose(lprec* lp);
void set_print_sol(lprec* lp, int value); /* print improved solutions; AUTOMATIC: with no zeros */
int get_print_sol(lprec* lp);
void set_debug(lprec* lp, MYBOOL on); /* search plainly, and print each node */
MYBOOL is_debug(lprec* lp);
void set_trace(lprec* lp, MYBOOL on); /* print each pivot */
MYBOOL is_trace(lprec* lp);
void set_timeout(lprec* lp, long seconds);
long get_timeout(lprec* lp);
void set_mip_gap(lprec* lp, MYBOOL absolute, REAL value);
REAL get_mip_gap(lprec* lp, MYBOOL absolute);
void set_break_at_first(lprec* lp, MYBOOL on);
MYBOOL is_break_at_first(lprec* lp);
void set_break_at_value(lprec* lp, REAL value);
REAL get_break_at_value(lprec* lp);
void set_obj_bound(lprec* lp, REAL value);
REAL get_obj_bound(lprec* lp);
void set_epsint(lprec* lp, REAL value);
REAL get_epsint(lprec* lp);
MYBOOL set_epslevel(lprec* lp, int level); /* sets the tolerances and the gaps together */
void set_bb_floorfirst(lprec* lp, int value);
int get_bb_floorfirst(lprec* lp);
void set_simplextype(lprec* lp, int value);
int get_simplextype(lprec* lp);
void set_preferdual(lprec* lp, MYBOOL on);
void set_pivoting(lprec* lp, int value); /* only the rule has an effect */
int get_pivoting(lprec* lp);
MYBOOL is_piv_rule(lprec* lp, int rule);
MYBOOL is_piv_mode(lprec* lp, int mask);
/* The solver always presolves. PRESOLVE_SENSDUALS computes the ranging during the solve. */
void set_presolve(lprec* lp, int mode, int loops);
int get_presolve(lprec* lp);
int get_presolveloops(lprec* lp);
MYBOOL is_presolve(lprec* lp, int mask);

/* ---- Parameters that keep their value and have no effect ---- */

void set_anti_degen(lprec* lp, int value);
int get_anti_degen(lprec* lp);
MYBOOL is_anti_degen(lprec* lp, int mask);
void set_basiscrash(lprec* lp, int value);
int get_basiscrash(lprec* lp);
void set_bb_depthlimit(lprec* lp, int value);
int get_bb_depthlimit(lprec* lp);
void set_bb_rule(lprec* lp, int value);
int get_bb_rule(lprec* lp);
void set_break_numeric_accuracy(lprec* lp, REAL value);
REAL get_break_numeric_accuracy(lprec* lp);
void set_epsb(lprec* lp, REAL value);
REAL get_epsb(lprec* lp);
void set_epsd(lprec* lp, REAL value);
REAL get_epsd(lprec* lp);
void set_epsel(lprec* lp, REAL value);
REAL get_epsel(lprec* lp);
void set_epsperturb(lprec* lp, REAL value);
REAL get_epsperturb(lprec* lp);
void set_epspivot(lprec* lp, REAL value);
REAL get_epspivot(lprec* lp);
void set_improve(lprec* lp, int value);
int get_improve(lprec* lp);
void set_lag_trace(lprec* lp, MYBOOL on);
MYBOOL is_lag_trace(lprec* lp);
void set_maxpivot(lprec* lp, int value);
int get_maxpivot(lprec* lp);
void set_negrange(lprec* lp, REAL value);
REAL get_negrange(lprec* lp);
void set_obj_in_basis(lprec* lp, MYBOOL on);
MYBOOL is_obj_in_basis(lprec* lp);
void set_scalelimit(lprec* lp, REAL value);
REAL get_scalelimit(lprec* lp);
void set_scaling(lprec* lp, int value);
int get_scaling(lprec* lp);
MYBOOL is_scalemode(lprec* lp, int mask);
MYBOOL is_scaletype(lprec* lp, int type);
MYBOOL is_integerscaling(lprec* lp);
void unscale(lprec* lp); /* the model itself is never scaled */
void set_solutionlimit(lprec* lp, int value);
int get_solutionlimit(lprec* lp);
MYBOOL set_var_branch(lprec* lp, int column, int mode);
int get_var_branch(lprec* lp, int column);
MYBOOL set_var_weights(lprec* lp, const REAL* weights); /* column 1 at [0] */
int get_var_priority(lprec* lp, int column);

/* ---- Plug-ins. None is ever loaded, but a name that ends in xli_CPLEX is built in. ---- */

MYBOOL set_BFP(lprec* lp, const char* name);
MYBOOL has_BFP(lprec* lp);
MYBOOL is_nativeBFP(lprec* lp);
MYBOOL set_XLI(lprec* lp, const char* name);
MYBOOL has_XLI(lprec* lp);
MYBOOL is_nativeXLI(lprec* lp);
lprec* read_XLI(const char* name, const char* path, const char* data_path, const char* options,
                int verbose);
MYBOOL write_XLI(lprec* lp, const char* path, const char* options, MYBOOL results);

/* ---- Lagrangian relaxation, which 5.5 documents as not working. These all fail. ---- */

MYBOOL add_lag_con(lprec* lp, const REAL* values, int type, REAL rh);
MYBOOL str_add_lag_con(lprec* lp, const char* text, int type, REAL rh);
int lag_solve(lprec* lp, REAL start_bound, int iterations);
MYBOOL get_lambda(lprec* lp, REAL* values);
MYBOOL get_ptr_lambda(lprec* lp, REAL** values);
int get_Lrows(lprec* lp);

#ifdef __cplusplus
}
#endif
/* NOLINTEND */
