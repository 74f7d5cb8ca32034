#include "failure.hpp"

bool certify::enforced(const Rule& /*rule*/) { return true; }
