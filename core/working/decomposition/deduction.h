#pragma once

#include <functional>
#include <optional>
#include <set>
#include <vector>

#include "core/formula/expr.h"

namespace gyradius {

/// Finds formulas for numbers whose values are known, by rules that each give one of them from some others.
class Deduction {
public:
    using Id = std::size_t;
    using Formulas = std::vector<Expr>;  ///< Of what a rule needs, in that order.
    using Make = std::function<Expr(const Formulas&)>;
    /// Gets the formula that was found, and returns what stands for it from then on.
    using Name = std::function<Expr(const Expr&)>;

    /// A formula that misses the value by more than `tolerance` is not believed.
    Id addUnknown(double value, double tolerance, Name name = {});
    /// A rule that is not linear is used only where no linear one will do.
    void addRule(Id target, std::vector<Id> needs, Make make, bool isLinear = true);
    /// These multiples add up to zero, so each follows from the others.
    void addSum(const std::vector<std::pair<Id, double>>& terms);
    /// The dimension is `factor` times the size that it shows. No other rule for that size comes first.
    void addShown(Id dimension, Id size, double factor);
    /// `make` gives the second less the first, so either follows from the other.
    void addOffset(Id first, Id second, const std::vector<Id>& needs, const Make& make);

    double valueOf(Id id) const { return unknowns_[id].value; }
    /// For each unknown, whether the rules lead to it without those that are withheld.
    std::vector<bool> reach(const std::set<Id>& withheld = {}) const;
    /// The shortest formula of each unknown that has one.
    std::vector<std::optional<Expr>> solve(const std::set<Id>& withheld = {}) const;

private:
    struct Unknown {
        double value = 0;
        double tolerance = 0;
        Name name{};
        std::vector<std::size_t> users{};  ///< The rules that need it, once for each time that they do.
    };
    struct Rule {
        Id target = 0;
        std::vector<Id> needs{};
        Make make{};
        bool isLinear = true;
        bool isShown = false;
    };

    std::vector<Unknown> unknowns_;
    std::vector<Rule> rules_;
    std::set<std::vector<std::pair<Id, double>>> sums_;
};

}  // namespace gyradius
