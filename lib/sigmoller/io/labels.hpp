// Writing signatures, labelled bases and the published algorithm's trace.
#pragma once

#include "sigmoller/engine/paper_event.hpp"
#include "sigmoller/io/formats.hpp"
#include "sigmoller/proof/labelled_bases.hpp"

namespace sigmoller {

// "e1", "-2*x*y*e3".
std::string to_string(const PolynomialRing& ring, const ModuleTerm& label);
// One line, without its end: "pair (g1, g2), signature -2*x*e2: Coprime criterion".
std::string to_string(const PolynomialRing& ring, const PaperEvent& event);
// Comment lines of the plain form.
std::string to_string(const PolynomialRing& ring, const LabelledBases& bases);
// Adds the members "weak_basis" and "strong_basis".
void add_members(JsonLayout& json, const PolynomialRing& ring, const LabelledBases& bases);

}  // namespace sigmoller
