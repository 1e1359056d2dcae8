lp_solve_test(cliques SOURCES cliques_test.cc USES lp_solve_cliques)
