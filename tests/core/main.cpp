// Gives Catch2 2 its main(). Catch2 3 links its own, and ignores this.
#define CATCH_CONFIG_MAIN
#include "catch.hpp"
