#pragma once

#include "core/topics/beam/working.h"

namespace gyradius::beam {

/// The shear force and the moment at one place.
struct Internal {
    Expr shear{};
    Expr moment{};
};

/// The working from one point to the next.
class StretchWork {
public:
    StretchWork(WorkedBeam& beam, std::size_t from, Internal start);
    bool isLoaded() const;
    /// At a place within it or at its end, which `index` names. `show` gives the shear force (0) and the moment (1)
    /// their lines.
    Internal reach(const Expr& place, const std::string& index, const std::function<Expr(int, const Expr&)>& show);
    /// The moment where the shear force passes through zero, which the exact result says is at `x`.
    KeyValue peak(double x, const std::string& index);
    /// Where its load passes through zero, if that is straight.
    std::optional<Expr> whereUnloaded();

private:
    bool hasFormula() const;
    bool isUniform() const;
    Expr rampAt(const WorkedLoad& load, const Expr& place) const;
    /// Of all its loads, which are straight.
    Expr intensityAt(const Expr& place, const std::string& index);
    /// All its loads, as one formula of x.
    CurvedLoad formula() const;
    /// Of the load up to a place, about that place.
    Expr momentOfLoad(const Expr& place, const std::string& index) const;
    /// The shear force as a formula of the run, and its root near `run`.
    std::pair<Expr, Expr> quadraticOf(const Expr& near, const Expr& rate, double run) const;
    /// Its plain numbers are in the file's units, so it is of use only where the working is in those, or in letters.
    std::optional<Expr> rootOfFormula(double x) const;

    WorkedBeam& beam_;
    Worksheet& sheet_;
    std::size_t from_;
    Internal start_;
    Expr left_;
    std::vector<const WorkedLoad*> loads_;
};

}  // namespace gyradius::beam
