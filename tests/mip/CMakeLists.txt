add_subdirectory(cliques)
add_subdirectory(symmetry)
