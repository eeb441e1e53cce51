#pragma once

#include "core/formula/expr.h"

#include <set>
#include <span>

namespace gyradius {

struct Label {
    /// Mathematics, in which # stands for the index. A quantity that a line gives by its number or its formula
    /// instead has ~ and a word for its name.
    std::string symbol{};
    Units units{};
    std::string index{};
    std::optional<std::size_t> element{};  ///< What it belongs to.
    bool variesByRow = false;              ///< It belongs to a part, and so to each row of that part.
    /// A simpler symbol, such as Q for Q_v, that it takes in a solution where nothing else claims that.
    std::string plainSymbol{};

    bool hasSymbol() const { return !symbol.starts_with('~'); }
    std::string symbolWith(const std::string& number) const;
    Label orPlain(std::string simpler) const {
        Label label = *this;
        label.plainSymbol = std::move(simpler);
        return label;
    }
    /// Another quantity of the same element.
    Label with(std::string other, Units measure) const { return {std::move(other), measure, index, element}; }
};

struct Integral {
    Expr integrand{};
    Expr variable{};
    Expr from{};
    Expr to{};
    std::optional<Expr> antiderivative{};
};

struct Quantity {
    enum class Kind {
        Given,
        Worked,
        Computed  ///< No hand method gives it.
    };
    Kind kind = Kind::Given;
    Label label{};
    Expr formula{};  ///< Of earlier quantities. Unless it is worked, only its value.
    std::string name{};
    std::string key{};  ///< Of the result that it is.
    bool isParameter = false;
    bool isSum = false;        ///< Of a table's column.
    std::string definition{};  ///< Mathematics: what an integral stands for, or what was typed.
    std::shared_ptr<const Integral> integral{};
    int figures = 0;         ///< How many its method supports. Zero if it is exact.
    int carriedFigures = 0;  ///< How many it is printed with, so that later lines come out right.
    /// What its line works out to from the rounded numbers that stand in it.
    std::optional<double> asPrinted{};
    std::optional<units::NamedUnit> typedUnit{};
    bool isAsTyped = false;  ///< Its formula holds conversions, so its line shows `definition` instead.

    double value() const { return formula.value(); }
    std::string symbol() const { return label.symbolWith(label.index); }
};

/// Whether it belongs to the same row of a table as the cell, or to that row's part.
bool isOfRow(const Quantity& quantity, const Quantity& cell);

/// Formulas that stand in for those of some quantities.
using Overrides = std::map<std::size_t, Expr>;

/// The solution. Each quantity's value is its formula's value, and nothing is printed from a second calculation.
class Graph {
public:
    /// Gives it a name and a symbol that no other has, and returns a reference to it.
    Expr add(Quantity quantity);
    Expr given(const Label& label, double value) { return add({Quantity::Kind::Given, label, value}); }
    Expr define(const Label& label, const Expr& formula) { return add({Quantity::Kind::Worked, label, formula}); }
    Expr computed(const Label& label, double value) { return add({Quantity::Kind::Computed, label, value}); }
    /// Keeps a name or a symbol from the quantities that follow.
    void reserve(const std::string& name);
    void setKey(std::size_t id, const std::string& key, const std::string& symbol);
    /// The formula must have the same value, and use only earlier quantities.
    void rewrite(std::size_t id, const Expr& formula) { quantities_[id].formula = formula; }
    void setIndex(std::size_t id, std::string index) { quantities_[id].label.index = std::move(index); }
    /// A sum is then written term by term, and not with Σ.
    void spellOut(std::size_t id) { quantities_[id].isSum = false; }
    void setPrinted(std::size_t id, double value, int figures);
    /// Gives each of these quantities its plain symbol, unless another of them or a parameter has or wants that.
    void simplifySymbols(const std::vector<bool>& needed);
    void setUnits(std::size_t id, Units units) { quantities_[id].label.units = units; }

    std::size_t size() const { return quantities_.size(); }
    const Quantity& operator[](std::size_t id) const { return quantities_[id]; }
    const Quantity& operator[](const Expr& reference) const { return quantities_[reference.id()]; }
    Expr reference(std::size_t id) const;
    std::optional<Expr> result(std::string_view key) const;

    /// For each quantity, whether it is one of these or leads to one.
    std::vector<bool> leadingTo(std::span<const std::size_t> ends) const;
    /// Down to numbers, plain parameters and what is computed or too long to spell out.
    Expr inParameters(const Expr& formula) const;
    /// Every value, with some formulas changed. `carry` gets each worked value, and returns what is carried on with.
    std::vector<double> valuesWith(const Overrides& overrides,
                                   const std::function<double(std::size_t, double)>& carry = {}) const;
    std::string written(const Expr& formula) const;

private:
    void distinguish(Quantity& quantity);

    std::vector<Quantity> quantities_;
    mutable std::map<std::size_t, Expr> expanded_;
    std::set<std::string> names_;
    std::set<std::string> symbols_;
    std::map<std::string, std::size_t, std::less<>> keys_;
};

}  // namespace gyradius
