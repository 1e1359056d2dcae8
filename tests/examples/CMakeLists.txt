function(example_test file optimum)
  add_test(NAME example.${file} COMMAND lp_solve -S1 ${PROJECT_SOURCE_DIR}/docs/examples/${file})
  # Standard error is matched too, so a warning fails the test.
  set_tests_properties(example.${file} PROPERTIES
    PASS_REGULAR_EXPRESSION "^\nValue of objective function: ${optimum}\n$")
endfunction()

example_test(bakery.lp 1475)
example_test(feed.mps 27.25)
example_test(warehouses.lp 1355)
