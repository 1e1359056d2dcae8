lp_solve_module(cli
  SOURCES
    ampl.cc
    argument.cc
    argument_scanner.cc
    certificates.cc
    command_line.cc
    completion.cc
    cores.cc
    farewell.cc
    given_values.cc
    gmp_memory.cc
    heap.cc
    help.cc
    kept_rows.cc
    load_model.cc
    option_actions.cc
    option_table.cc
    parameters.cc
    program.cc
    result_printer.cc
    run.cc
    signals.cc
    usage_error.cc
    words.cc
  USES lp_solve_formats lp_solve_report lp_solve_solve lp_solve_verify)

add_executable(lp_solve main.cc)
target_link_libraries(lp_solve PRIVATE lp_solve_cli)
target_compile_definitions(lp_solve_cli PRIVATE LP_SOLVE_VERSION="${PROJECT_VERSION}")

# The program prints its own completion scripts.
add_custom_command(TARGET lp_solve POST_BUILD
  COMMAND ${CMAKE_COMMAND} -E env --unset=LP_SOLVE_OPTIONS $<TARGET_FILE:lp_solve> --completion bash > completion.bash
  COMMAND ${CMAKE_COMMAND} -E env --unset=LP_SOLVE_OPTIONS $<TARGET_FILE:lp_solve> --completion zsh > completion.zsh
  BYPRODUCTS completion.bash completion.zsh)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/completion.bash
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME lp_solve)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/completion.zsh
  DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions RENAME _lp_solve)
