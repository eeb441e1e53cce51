#pragma once

#include "core/formula/formula.h"

namespace gyradius {

/// A number that remembers its formula. Arithmetic builds the formula and works out the value in one go, so the two
/// cannot part.
class Expr {
public:
    enum class Kind {
        Number,
        Whole,  ///< With more digits than a double holds.
        Pi,
        Quantity,
        Variable,    ///< Of a curve or an integral. Its value is a sample.
        Conversion,  ///< A factor between units, which a line that prints its units leaves out.
        Operation
    };
    /// Gets each quantity and variable.
    using Replace = std::function<Expr(const Expr&)>;

    // NOLINTNEXTLINE(google-explicit-constructor): a number is an expression.
    Expr(double number = 0) : value_(number), nearby_(number) {}
    static Expr whole(std::string digits);
    /// The digits over that power of ten.
    static Expr decimal(const std::string& digits, int places);
    static Expr pi();
    static Expr quantity(std::size_t id, double value, double nearby);
    static Expr variable(std::string name, double sample);
    static Expr conversion(const Expr& factor);
    /// Drops what a person would not write, such as adding zero.
    static Expr of(Op op, const Expr& a, const Expr& b = {});
    /// Of a formula that has been read, or has no units. `named` gets every name but pi.
    static Expr of(const Formula& formula, const Scope& scope, const std::function<Expr(std::string_view)>& named);

    double value() const { return value_; }
    /// At slightly other parameters. It tells what is equal by design from what is equal by chance.
    double nearby() const { return nearby_; }
    Kind kind() const;
    bool is(double number) const { return !node_ && value_ == number; }
    bool is(Op op) const;
    bool isNumber() const { return !node_; }
    bool isQuantity() const { return kind() == Kind::Quantity; }
    /// How many numbers, letters and signs it is written with.
    double length() const;
    Op op() const;
    bool isBinary() const { return kind() == Kind::Operation && op() < Op::Negate; }
    const Expr& first() const;
    const Expr& second() const;
    std::size_t id() const;
    /// A variable's name, or the digits of a whole number.
    const std::string& text() const;

    Expr replaced(const Replace& replace) const;
    /// With every variable replaced.
    Expr at(const Expr& place) const;
    /// `valueOf` gets each quantity and variable.
    double evaluated(const std::function<double(const Expr&)>& valueOf) const;
    void forEachQuantity(const std::function<void(std::size_t)>& visit) const;
    bool holds(const Expr& leaf) const;
    bool isIdentical(const Expr& other) const;
    /// In the language of section files.
    std::string written(const std::function<std::string(std::size_t)>& nameOf) const;

private:
    struct Term;
    Expr(Term term, double value, double nearby);

    double value_;
    double nearby_;
    std::shared_ptr<const Term> node_;
};

Expr operator+(const Expr& a, const Expr& b);
Expr operator-(const Expr& a, const Expr& b);
Expr operator-(const Expr& a);
Expr operator*(const Expr& a, const Expr& b);
Expr operator/(const Expr& a, const Expr& b);
Expr raised(const Expr& base, const Expr& exponent);
Expr squared(const Expr& a);
Expr squareRoot(const Expr& a);
/// Itself or its negative, as things stand.
Expr magnitude(const Expr& a);
Expr sine(const Expr& degrees);
Expr cosine(const Expr& degrees);
Expr inRadians(const Expr& degrees);
Expr inDegrees(const Expr& radians);
/// The angle of that tangent, in degrees, with as many half turns added as bring it near `wanted`.
Expr angleOfTangent(const Expr& rise, const Expr& run, double wanted);
/// With like terms gathered, so that (x + b) - x is b.
Expr collected(const Expr& sum);
bool hasQuantities(const Expr& formula);
/// Equal, and not by chance. `scale` is the size beside which a difference is only rounding.
bool same(const Expr& a, const Expr& b, double scale = 0);

}  // namespace gyradius
