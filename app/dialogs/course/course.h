#pragma once

#include "app/editor/editor.h"
#include "app/report/report.h"

class QWidget;

namespace gyradius {

/// `pathFor` asks where to write a file, whose name ends as its first argument says. It gets the format's name too.
using AskPath = std::function<QString(QWidget*, const QString&, const QString&)>;
/// Who gets the variants. A window remembers it, and the section file does not hold it.
struct Class {
    std::vector<std::string> roster{};  ///< It may be empty.
    QString file{};
    int count = 30;
};
void showProblemSet(QWidget* parent, Editor& editor, const ReportOptions& options, Class& students,
                    const AskPath& pathFor);
void showMarking(QWidget* parent, Editor& editor, Class& students, const AskPath& pathFor);
void showPractice(QWidget* parent, const Editor& editor);

}  // namespace gyradius
