lp_solve_module(report
  SOURCES
    explanation.cc
    improvements.cc
    json_report.cc
    json_writer.cc
    labels.cc
    log.cc
    model_statistics.cc
    model_table.cc
    numbers.cc
    output.cc
    progress.cc
    requirement_wording.cc
    sections.cc
    tableau_table.cc
    traces.cc
  USES lp_solve_formats)
