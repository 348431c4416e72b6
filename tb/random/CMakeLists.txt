blockterm_library(random_comparison
  SOURCES comparison.cpp coverage.cpp random_host.cpp random_operator.cpp random_setup.cpp
          random_text.cpp shrinker.cpp trial.cpp
  LINK golden scenario)

blockterm_test(random_comparison_test SOURCES comparison_test.cpp LINK random_comparison)
