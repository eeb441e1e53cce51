#include "app/text/tr.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace gyradius {

QStringList languageCodes() {
    return {"en", "es", "de"};
}

void setLanguage(const QString& code) {
    const QLocale locale = code.isEmpty() ? QLocale::system() : QLocale(code);
    QLocale::setDefault(locale);
    QString language = (code.isEmpty() ? locale.uiLanguages().value(0) : code).left(2);
    if (!languageCodes().contains(language)) language = "en";
    qDeleteAll(qApp->findChildren<QTranslator*>("language", Qt::FindDirectChildrenOnly));
    const auto install = [&](const QString& name, const QString& folder) {
        auto* translator = new QTranslator(qApp);
        translator->setObjectName("language");
        if (translator->load(name + language, folder)) QCoreApplication::installTranslator(translator);
    };
    install("qtbase_", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install("gyradius_", ":/translations");
}

}  // namespace gyradius
