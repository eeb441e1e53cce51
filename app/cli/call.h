#pragma once

#include "app/report/report.h"
#include "core/files/outlines/import.h"

namespace gyradius::cli {

/// A command line, checked.
struct Call {
    QString verb{};  ///< Or "help" or "version".
    QStringList files{};
    bool json = false;
    bool csv = false;
    bool spreadsheet = false;  ///< The CSV is for people, in their language.
    bool letters = false;
    bool sheet = false;
    bool european = false;
    std::vector<std::string> find{};  ///< In place of the file's, if any are given.
    ImportOptions import{};
    QString output{};
    QString language{};
    std::optional<Unit> unit{};
    QPageSize::PageSizeId paper = QPageSize::A4;
    std::vector<std::pair<std::string, Value>> settings{};
    std::vector<Diagnostic> doubts{};  ///< About the settings.
    std::vector<std::string> varied{};
    std::vector<std::string> conditions{};
    std::string family{};  ///< Of rolled sections, whose lightest is wanted.
    QString sizes{};       ///< A table of the user's own.
    std::string key{};
    std::string answer{};
    bool solutions = false;
    std::optional<std::size_t> count{};
    std::optional<std::uint64_t> seed{};
    QString roster{};
    QString answers{};                                           ///< The table to mark.
    QString title{};                                             ///< Of an assignment.
    std::vector<double> points{};                                ///< For each of its problems.
    std::vector<std::pair<std::string, std::string>> columns{};  ///< A heading, and what its column holds.
    std::vector<std::pair<std::string, std::string>> matches{};  ///< A line of the answers, and whose it is.
    QString gradebook{};                                         ///< The class list to give back.
    QString feedback{};                                          ///< The folder for the students' pages.
    bool isOfAssignment = false;                                 ///< The one file is an assignment.
};

/// By a slash at its end, or by being one.
bool namesFolder(const QString& path);

struct WrongCall {
    QString message;
};

/// Throws WrongCall. A folder stands for the files in it that can be read.
Call parseCall(const QStringList& arguments);
QString usage();

}  // namespace gyradius::cli
