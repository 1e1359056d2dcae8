find_package(FLEX 2.6 REQUIRED)
find_package(BISON 3.6 REQUIRED)

set(generated ${CMAKE_CURRENT_BINARY_DIR}/grammar)
file(MAKE_DIRECTORY ${generated})
foreach(language lp cplex)
  set(grammar ${PROJECT_SOURCE_DIR}/grammar/${language})
  bison_target(${language}_parser ${grammar}.y ${generated}/${language}_parser.cc
    DEFINES_FILE ${generated}/${language}_parser.h COMPILE_FLAGS -Wall)
  flex_target(${language}_scanner ${grammar}.l ${generated}/${language}_scanner.cc)
  set_source_files_properties(${generated}/${language}_parser.cc ${generated}/${language}_scanner.cc
    PROPERTIES COMPILE_OPTIONS -Wno-unused)
endforeach()

lp_solve_module(formats
  SOURCES
    companions/basis_file.cc
    companions/parameter_file.cc
    companions/start_file.cc
    cplex/cplex_builder.cc
    cplex/cplex_errors.cc
    cplex/cplex_tokens.cc
    cplex/headings.cc
    cplex/objectives.cc
    cplex/stand_ins.cc
    destination.cc
    detection.cc
    exact_decimal.cc
    exact_numbers.cc
    lp/bounds.cc
    lp/declarations.cc
    lp/expressions.cc
    lp/lp_builder.cc
    lp/lp_tokens.cc
    lp/sets.cc
    lp/syntax_errors.cc
    model_draft.cc
    model_source.cc
    mps/cards.cc
    mps/entry_line.cc
    mps/mps_builder.cc
    mps/mps_reader.cc
    nl/nl_cursor.cc
    nl/nl_header.cc
    nl/nl_reader.cc
    nl/sol_writer.cc
    read.cc
    removal.cc
    replace_file.cc
    scanner.cc
    staged_file.cc
    text/archives.cc
    text/diagnostics.cc
    text/edit_distance.cc
    text/encoding.cc
    text/gzip.cc
    text/gzip_size.cc
    text/messages.cc
    text/numbers.cc
    text/source.cc
    text/windows.cc
    write.cc
    writing/algebra.cc
    writing/cplex_writer.cc
    writing/layout_5_5.cc
    writing/lp_writer.cc
    writing/mps_writer.cc
    writing/written_names.cc
    ${BISON_lp_parser_OUTPUTS} ${FLEX_lp_scanner_OUTPUTS}
    ${BISON_cplex_parser_OUTPUTS} ${FLEX_cplex_scanner_OUTPUTS}
  USES lp_solve_model ZLIB::ZLIB)
target_include_directories(lp_solve_formats PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
