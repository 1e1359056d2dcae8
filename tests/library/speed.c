/* Times two common uses of liblpsolve55. Build it against either library:
 *
 *   speed build           a model of a million nonzeros, row by row, up to its first query
 *   speed ROWS COLUMNS WIDTH
 *                         1,000 small edits of an LP, with a solve after each. A row's entries lie
 *                         within WIDTH neighbouring columns.
 */
#include <lpsolve/lp_lib.h>
#include <time.h>

enum { entries_in_a_row = 10, edit_count = 1000 };

static int below(int count) {
  static unsigned long long state = 1;
  state = state * 6364136223846793005ULL + 1442695040888963407ULL;
  return (int)((state >> 33) % count);
}

static double seconds(void) { return (double)clock() / CLOCKS_PER_SEC; }

static void add_packing_row(lprec* lp, int width) {
  const int stride = width / entries_in_a_row;
  const int first = 1 + below(get_Ncolumns(lp) - width + 1);
  int columns[entries_in_a_row];
  REAL values[entries_in_a_row];
  for (int k = 0; k < entries_in_a_row; ++k) {
    columns[k] = first + k * stride + below(stride);
    values[k] = 1 + below(900) / 100.0;
  }
  add_constraintex(lp, entries_in_a_row, values, columns, LE, 50 + below(100));
}

static lprec* packing_lp(int rows, int columns, int width) {
  lprec* lp = make_lp(0, columns);
  set_verbose(lp, NEUTRAL);
  set_maxim(lp);
  for (int column = 1; column <= columns; ++column) {
    set_obj(lp, column, 1 + below(900) / 100.0);
    set_upbo(lp, column, 10);
  }
  resize_lp(lp, rows, columns);
  set_add_rowmode(lp, TRUE);
  while (get_Nrows(lp) < rows) add_packing_row(lp, width);
  set_add_rowmode(lp, FALSE);
  return lp;
}

static void edit(lprec* lp, int step, int width) {
  const int row = 1 + below(get_Nrows(lp));
  const int column = 1 + below(get_Ncolumns(lp));
  const int kind = step % 6;
  if (kind == 0) set_rh(lp, row, 50 + below(100));
  if (kind == 1) set_upbo(lp, column, 1 + below(10));
  if (kind == 2) set_obj(lp, column, 1 + below(900) / 100.0);
  if (kind == 3) set_mat(lp, row, column, 1 + below(9));
  if (kind == 4) add_packing_row(lp, width);
  if (kind == 5) del_constraint(lp, row);
}

int main(int argc, char** argv) {
  if (argc != 4) {
    lprec* lp = packing_lp(100000, 50000, 50000);
    REAL* column = malloc(sizeof(REAL) * (get_Nrows(lp) + 1));
    get_column(lp, 1, column);
    printf("%d nonzeros in %.3f s\n", get_nonzeros(lp), seconds());
    return 0;
  }
  const int width = atoi(argv[3]);
  lprec* lp = packing_lp(atoi(argv[1]), atoi(argv[2]), width);
  solve(lp);
  const double start = seconds();
  double sum = 0;
  long long pivots = 0;
  for (int step = 0; step < edit_count; ++step) {
    edit(lp, step, width);
    if (solve(lp) != OPTIMAL) printf("solve %d found no optimum\n", step);
    sum += get_objective(lp);
    pivots += get_total_iter(lp);
  }
  printf("%.3f s, %lld pivots, sum of optima %.4f\n", seconds() - start, pivots, sum);
  return 0;
}
