#include "app/dialogs/common/table_file.h"

#include "app/dialogs/common/file_prompts.h"
#include "app/text/paths.h"
#include "app/text/tr.h"
#include "core/files/files.h"

#include <QFileDialog>

namespace gyradius {

QString useTableFile(QWidget* parent, const QString& title, const std::function<void(std::string_view)>& use) {
    const QString path = QFileDialog::getOpenFileName(parent, title, lastFolder(),
                                                      "CSV (*.csv *.tsv *.txt);;" + Tr::tr("All files") + " (*)");
    if (path.isEmpty()) return {};
    try {
        use(readBytes(pathOf(path)));
    } catch (const Refusal& refusal) {
        if (refusal.diagnostic.code != Code::Interrupted)
            showFileError(parent, Tr::tr("“%1” cannot be opened."), path, refusal.diagnostic);
        return {};
    }
    return QFileInfo(path).fileName();
}

}  // namespace gyradius
