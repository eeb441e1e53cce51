#pragma once

#include "app/cli/commands.h"
#include "app/report/exports.h"
#include "app/text/tr.h"

#include <QTemporaryDir>
#include <QTextStream>
#include <gtest/gtest.h>

namespace gyradius::test {

/// Calls the command line within this process, and has a folder for its files.
class CliTest : public testing::Test {
protected:
    /// Returns the exit status, and fills `out_` and `errors_`.
    int run(const QStringList& arguments) {
        out_.clear();
        errors_.clear();
        QTextStream out(&out_);
        QTextStream errors(&errors_);
        const int status = cli::run(QStringList{"gyradius-cli"} + arguments, out, errors);
        setLanguage("en");
        return status;
    }

    QString save(const QString& name, const std::string& bytes) {
        writeFile(folder_.filePath(name), QByteArray::fromStdString(bytes));
        return folder_.filePath(name);
    }

    QTemporaryDir folder_;
    QString out_;
    QString errors_;
};

}  // namespace gyradius::test
