find_package(ZLIB REQUIRED)

lp_solve_module(formats
  SOURCES
    model_draft.cc
    mps/cards.cc
    mps/mps_builder.cc
    mps/mps_reader.cc
    read.cc
    text/diagnostics.cc
    text/encoding.cc
    text/gzip.cc
    text/messages.cc
    text/numbers.cc
    text/source.cc
  USES lp_solve_model ZLIB::ZLIB)
