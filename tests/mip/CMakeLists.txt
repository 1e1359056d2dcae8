add_subdirectory(cliques)
add_subdirectory(cuts)
add_subdirectory(symmetry)
