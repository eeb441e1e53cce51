#pragma once

#include "app/dialogs/course/plain_table.h"
#include "core/problems/grading.h"

class QStringListModel;

namespace gyradius {

/// The rows of a form that have no student, each with a choice of whose it is. It hides while there are none.
class StrayTable : public PlainTable {
public:
    /// Gets a row's signature and its variant: zero for nobody's, and nothing to leave it open.
    using Decide = std::function<void(const std::string&, std::optional<std::size_t>)>;

    explicit StrayTable(Decide decide);

    void showStrays(const Assignment& assignment, const Grades& grades);

private:
    QWidget* chooserFor(const Stray& stray, const Assignment& assignment);

    Decide decide_;
    std::vector<std::size_t> variants_;  ///< In the order of the choices.
    QStringListModel* choices_;
};

}  // namespace gyradius
