import type { ProverApi } from "./protocol.js"
import { find, onClick, pickWith, setEnabled } from "./ui/dom.js"
import { downloadArticle, downloadScript } from "./ui/downloads.js"
import { onDroppedFile } from "./ui/drop.js"
import { setUpKeys } from "./ui/keys.js"
import { complain, setUpNotice } from "./ui/notice.js"
import { setUpTheme } from "./ui/preferences.js"
import { Scripts } from "./ui/scripts.js"
import { setUpSearch } from "./ui/search.js"
import { setUpShare } from "./ui/share.js"
import { panelColumns, setUpTabs } from "./ui/tabs.js"
import { Workbench } from "./ui/workbench.js"
import { channelTo } from "./ui/workers.js"

const prover = channelTo<ProverApi>("prover")
const workbench = new Workbench(prover, (text) => scripts.save(text))
const scripts = new Scripts((text) => workbench.open(text))
const { stepper, editor, articles } = workbench

setUpTheme()
setUpNotice()
setUpTabs()
setUpKeys(editor)
setUpShare(() => editor.text)
setUpSearch(stepper, prover, editor)
stepper.width = panelColumns()
scripts.start()

const menu = find("#menu")
menu.addEventListener("beforetoggle", () => setEnabled("#delete", scripts.isSaved))
menu.addEventListener("click", ({ target }) => target instanceof HTMLButtonElement && menu.hidePopover())
onClick("#new", () => scripts.create() && editor.view.focus())
onClick("#delete", () => scripts.remove())
onClick("#save", () => downloadScript(editor.text))
for (const button of ["#export", "#export-here"]) onClick(button, () => downloadArticle(stepper, prover))

const openScript = (file: File): Promise<void> => scripts.openFile(file).catch(complain)
pickWith("#open", "#script-file", openScript)
pickWith("#pick-article", "#article-file", (file) => articles.check(file))
onDroppedFile((file) => (/\.(ml|hl)$/i.test(file.name) ? openScript(file) : articles.check(file)))
