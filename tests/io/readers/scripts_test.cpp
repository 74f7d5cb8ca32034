// The ideals that scripts are about. Each language is told from the content here.
#include "io/cases.hpp"

namespace sigmoller::testing {
namespace {

const char* const grevlex = "ZZ[x, y]; grevlex; ";

TEST(Singular, Rings) {
  expect_read(
      "", "",
      {
          {"ring r = (integer, 12), (x(1..2), y), (lp(1), Dp(2), C); ideal i = x(1)*y;",
           "ZZ/12[x_1, x_2, y]; blocks(lex(1), grlex(2)); x_1*y"},
          {"int n = 2; ring r = (integer, 2, 70), x(0..n-1)(1..n), (c, lp); ideal i = var(2);",
           "ZZ/1180591620717411303424[x_0_1, x_0_2, x_1_1, x_1_2]; lex; x_0_2"},
          {"ring r = 0, (x, y), (a(1, 2), dp); ideal i = 1/2x2;",
           "QQ[x, y]; weights(1, 2); 1/2*x^2"},
          {"ring r = 7, (x, y), M(1, 1, 0, -1); ideal i = 8;",
           "GF(7)[x, y]; matrix([1, 1], [0, -1]); 1"},
          {"ring r; ideal i = xyz;", "GF(32003)[x, y, z]; grevlex; x*y*z"},
          {"ring r = ZZ[x, y]; ideal i;", "ZZ[x, y]; grevlex"},
      });
  expect_refused("", {
                         {"ring r = (0, t), x, dp; ideal i = t*x;", "field of fractions"},
                         {"ring r = 0, (x, y), ds; ideal i = x;", "not global"},
                         {"ring r = real, x, dp; ideal i = x;", "exact"},
                         {"ring r = 0, x, dp;", "no ideal"},
                     });
}

TEST(Singular, Statements) {
  const std::string ring = "LIB \"poly.lib\"; /* a; b */\nring r = integer, (x, y), dp;\n";
  expect_read(
      ring, grevlex,
      {
          {"poly f = 2x2y-y3; poly g(1) = f^2 - f*f + x; ideal I = f, g(1);", "2*x^2*y - y^3; x"},
          {"ideal I = x; I = I, y; I = I + ideal(2); I[5] = 3;", "x; y; 2; 0; 3"},
          {"ideal I; I[1] = x; I[2] = I[1]^2;", "x; x^2"},
          {"ideal I = x, y; ideal J = I^2 + I*ideal(3);", "x^2; x*y; y^2; 3*x; 3*y"},
          {"ideal I = x; ideal J = y; option(redSB); ideal G = std(J); G; dim(G); reduce(x, G);",
           "y"},
          {"ideal I = x; I = std(I); print(I); quit; I = y;", "x"},
          {"ideal I = x; ideal J = radical(I); int t = timer; matrix m = lift(I, J);", "x"},
          {"ideal I = x; for (int k = 1; k <= size(I); k++) { print(I[k]); } ideal J = I, y;",
           "x; y"},
          {"ideal I = 2^40*x;", "1099511627776*x"},
          {"ideal I = x;\nif (1) { I = y; }", "y"},
          {"poly f = x;\nfor (int k = 1; k < 3; k++) { f = f*x; }\nideal I = f, diff(f, x);",
           "x^3; 3*x^2"},
          {"ideal I = x*y; ideal J = quotient(I, y); std(J);", "x"},
          {"ideal I = x; std(I); I[1] = y;", "x"},
          {"ideal I = x; std(std(I), y);", "x; y"},
          {"ideal I = x; ring s = 0, x, dp;", "x"},
          {"ideal I = x2; if (reduce(x3, std(I)) == 0) { I = I, y; } std(I);", "x^2; y"},
      });
  expect_refused(
      ring, {
                {"ideal I = 2x^3;", "Singular raises the whole monomial"},
                {"ideal I = xy^2;", "Singular raises the whole monomial"},
                {"ideal I = 4*x/2y;", "no polynomial"},
                {"ideal I = x; if (random(0, 1)) { I = y; } std(I);", "'random("},
                {"ideal I = x; proc p() { I = y; return(random(0, 1)); } p(); std(I);", "'random("},
                {"poly f(1) = x; f(random(1, 2)) = y; ideal I = f(1);", "'random("},
                {"ideal I = x;\nI = radical(I);", "4:5: 'radical' is not understood"},

                {"ideal I = x; ideal J = y + q;", "'q' is not declared"},
                {"def M = [x, y]; ideal I = x^M;", "found a vector"},
                {"ideal I = x, ;", "expected a polynomial"},
                {"ideal I = x;\nideal J = y;", "line 3 has an ideal too"},

                {"ideal I = x, 2x; ideal G = std(I); ideal J = G[1]; std(J);", "not understood"},

                {"ideal I = x; execute(\"I = y\");", "'execute'"},
                {"ideal I = x; < \"more.sing\";", "'load'"},

                {"poly f = x; ideal I = f(1);", "'f(1)' is not declared"},
            });
}

TEST(Macaulay2, Rings) {
  expect_read(
      "", "",
      {
          {"kk = ZZ/101\nR = kk[a..c, MonomialOrder => Lex]\nI = ideal(R_2)",
           "GF(101)[a, b, c]; lex; c"},
          {"n = 2; R = QQ[x_(1,1)..x_(1,n), y_0..y_n]; I = ideal x_(1,2)",
           "QQ[x_1_1, x_1_2, y_0, y_1, y_2]; grevlex; x_1_2"},
          {"R = ZZ[x, y]/(12)\nideal(x)", "ZZ/12[x, y]; grevlex; x"},
          {"A = ZZ[w]/(w^2 + 1)\nR = A[x]\nI = ideal(w^2*x)", "ZZ[w]/(w^2 + 1)[x]; grevlex; -x"},
          {"R = GF(7)[t][x]; I = ideal(t*x)", "GF(7)[t][x]; grevlex; t*x"},
          {"R = ZZ[vars(0..2), MonomialOrder => Eliminate 1]; I = ideal 1_R",
           "ZZ[a, b, c]; weights(1, 0, 0); 1"},
          {"R = ZZ[x, y, z, MonomialOrder => {Lex => 1}]; I = ideal x",
           "ZZ[x, y, z]; blocks(lex(1), grevlex(2)); x"},
          {"R = ZZ[x, y, Degrees => {2, 1}]; I = ideal x", "ZZ[x, y]; matrix([2, 1], [0, -1]); x"},
      });
  expect_refused("",
                 {
                     {"R = ZZ[x, y, SkewCommutative => true]; I = ideal x", "'SkewCommutative'"},
                     {"R = ZZ[x, MonomialOrder => RevLex]; I = ideal x", "not global"},
                 });
}

TEST(Macaulay2, Statements) {
  const std::string ring = "needsPackage \"A\" -* b *-\nR = ZZ[x, y] -- c\n";
  expect_read(
      ring, grevlex,
      {
          {"f = x +\n  y\n-x\nI = ideal {f, 2*f}; gens gb I", "x + y; 2*x + 2*y"},
          {"I = ideal\"x2-3xy,y\"", "x^2 - 3*x*y; y"},
          {"L = {x} | {y}\nI = ideal L + ideal(2_R)\nS = R/I\nJ = saturate(I, x)", "x; y; 2"},
          {"I = ideal(x, y); gb I^2", "x^2; x*y; y^2"},
          {"I = ideal x\nfor i from 1 to 2 do I = I + ideal(y^i)", "x; y; y^2"},
          {"I = ideal({x} + {y})", "x + y"},
          {"I = ideal matrix{{x, y}}; G = gb(I, DegreeLimit => 3); x % G", "x; y"},
      });
  expect_refused(ring, {

                           {"I = ideal x\n(I, J) = (radical I, I)", "'radical'"},
                           {"I = ideal x\nS = R/I\nJ = ideal y", "ambiguous"},

                           {"gb coker matrix{{x, y}, {y, x}}", "found a quotient of modules"},

                           {"I = ideal(xy)", "'xy' is not declared"},
                           {"I = minors(2, m)", "'m' is not declared"},
                       });
}

TEST(Sage, Rings) {
  expect_read(
      "", "",
      {
          {"R.<x,y>=Zmod(2^8)[]\nI = (x, y)*R", "ZZ/256[x, y]; grevlex; x; y"},
          {"R = PolynomialRing(GF(7), 'x', 2, order='lex')\nx = R.gens()\nI = ideal(x[1], R.0)",
           "GF(7)[x0, x1]; lex; x1; x0"},
          {"R = QQ['a, b']\nu, v = R.gens()\nI = R*[u - v/2]", "QQ[a, b]; grevlex; a - 1/2*b"},
          {"K.<t> = QQ[]\nR.<x> = PolynomialRing(K, 1)\nI = R.ideal(t*x)",
           "QQ[t][x]; grevlex; t*x"},
          {"R.<x> = ZZ[I][]\nI = R.ideal(I*x)", "ZZ[I]/(I^2 + 1)[x]; grevlex; I*x"},
          {"R.<x,y> = PolynomialRing(ZZ, order=TermOrder('lex', 1) + TermOrder('deglex', "
           "1))\nideal(x)",
           "ZZ[x, y]; blocks(lex(1), grlex(1)); x"},
      });
  expect_refused("", {{"R.<x> = LaurentPolynomialRing(QQ)\nideal(x)", "not understood"},
                      {"R.<x,y> = PolynomialRing(ZZ, 3)\nideal(x)", "one name for each"}});
}

TEST(Sage, Statements) {
  const std::string ring = "from sage.all import *\nR.<x, y> = PolynomialRing(ZZ)\n";
  expect_read(ring, grevlex,
              {
                  {"F = [x] + [y**2]\nG = R.ideal(F).groebner_basis(algorithm='a')\nfor g in G:\n  "
                   "print(g)",
                   "x; y^2"},
                  {"F = [x]\nE = F\nE.append(y)\nI = R.ideal(F)", "x; y"},
                  {"I = R.ideal([x^k for k in range(3)])\nI += y", "1; x; x^2; y"},
                  {"I = R.ideal(x)\nprint(I.genus(), I.groebner_basis())\nJ = R.ideal(y)", "x"},
                  {"I = Ideal(x); J = Ideal(y); print(J.groebner_basis())", "y"},
                  {"x = 3\nI = R.ideal(x*y + \\\n R(1))", "3*y + 1"},
                  {"I = R.ideal(x)\nS.<a, b> = R.quotient(I)\nd = I.dimension()", "x"},
              });
  expect_refused(
      ring, {

                {"F = [x]\nE = F\nE.append(other())\nI = R.ideal(F)", "'other'"},
                {"I = R.ideal(x)\nif other():\n  f = 1\n  I = R.ideal(y)", "4:4: 'other'"},

                {"I = R.ideal(x)\nI.radical().groebner_basis()", "'radical' is not understood"},

                {"F = [x]\ntry:\n  F.append(y)\nexcept: pass\nI = R.ideal(F)", "'try'"},
            });
}

TEST(Magma, Declarations) {
  expect_read(
      "", "",
      {
          {"Z := Integers(); P<x, y> := PolynomialRing(Z, 2); I := ideal<P | y^2 + x>;",
           "ZZ[x, y]; lex; x + y^2"},
          {"P<[x]> := PolynomialRing(Integers(8), 2, \"glex\"); L := [P | x[1]] cat [P.2, P!3]; "
           "GroebnerBasis(L : Al := \"Direct\");",
           "ZZ/8[x_1, x_2]; grlex; x_1; x_2; 3"},
          {"K<t> := PolynomialRing(GF(7)); P<x, y> := PolynomialRing(K, 2, \"elim\", 1); I := "
           "Ideal([t*x]);\n"
           "for f in Basis(I) do if f ne 0 then print f; end if; end for; time Groebner(I);",
           "GF(7)[t][x, y]; blocks(grevlex(1), grevlex(1)); t*x"},
      });
  expect_refused(
      "P<x, y> := PolynomialRing(Rationals(), 2);\n",
      {
          {"L := [x]; Other(~L, y); I := ideal<P | L>;", "'~'"},
          {"I := ideal<P | x>; for k in [1..2] do print Other(k); I := ideal<P | y>; end for;",
           "'Other'"},

          {"I := ideal<Q | x>;", "'Q'"},
      });
}

TEST(Scripts, Transcripts) {
  for (const char* text : {
           "sage: R.<x,y> = ZZ[]; R\nMultivariate Polynomial Ring in x, y\nsage: I = "
           "ideal(x,\n....: y); I\nIdeal (x, y) of Ring",
           "sage: R.<x,y> = ZZ[]\nsage: I = ideal(x)\nI = I + ideal(y)",
           "i1 : R = ZZ[x,y]\n\no1 = R\n\no1 : PolynomialRing\n\ni2 : I = ideal(x,\n     y)\n\no2 "
           "= ideal (x, y)",
           "> ring r = integer, (x,y), dp;\n> ideal I = x,\n. y;\n> I;\nI[1]=x\nI[2]=2",
           "> P<x,y> := PolynomialRing(Integers(), 2, \"grevlex\");\n> I := ideal<P | x,\n>  "
           "y>;\n> I;\nIdeal of ring\n[ x, y ]",
       }) {
    expect_read("", grevlex, {{text, "x; y"}});
  }
}

TEST(Scripts, TheExtensionNamesTheLanguage) {
  EXPECT_EQ(summary("ZZ[x]\nideal x", "a.M2"), "ZZ[x]; grevlex; x");
  EXPECT_EQ(summary("ring: ZZ[x]\nx", "a.m2"), "ZZ[x]; grevlex; x");
  EXPECT_NE(summary("x + 1;", "a.sing").find("no polynomial ring"), std::string::npos);
}

}  // namespace
}  // namespace sigmoller::testing
