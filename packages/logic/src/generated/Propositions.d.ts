declare const stored: string
export default stored
