#pragma once

#include "app/text/result_table.h"

#include <QComboBox>

namespace gyradius {

/// Chooses one of the section's results.
class ResultPicker : public QComboBox {
public:
    ResultPicker();

    /// Keeps the choice, if that result is still there.
    void offer(std::vector<ShownResult> results, const Display& display);
    /// If it is offered.
    void choose(const std::string& key);
    /// Returns whether there is a result of that kind.
    bool chooseFirst(Units units);
    const ShownResult* chosen() const;

private:
    std::vector<ShownResult> results_;
};

}  // namespace gyradius
