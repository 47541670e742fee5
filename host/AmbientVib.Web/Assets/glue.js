// @ts-check
// What only the browser can do: load Plotly once, move an axis, take single keys, and keep a beat by its own clock.
(() => {
    const { plotly = "", interop = "" } = /** @type {HTMLScriptElement} */ (document.currentScript).dataset;
    /** @type {Promise<void> | undefined} */
    let plotlyLoaded;
    /** @type {AudioContext | undefined} */
    let sound;
    /** @type {() => void} */
    let silence = () => {};

    // A browser plays sound only after a touch or a key.
    for (const gesture of ["click", "keydown"]) {
        addEventListener(gesture, () => {
            if (location.pathname === "/field") (sound ??= new AudioContext()).resume();
        });
    }

    // A key presses the control that names it. It goes by the key's place, so that it works with Korean input switched on.
    addEventListener("keydown", event => {
        const key = event.code.replace(/^(Key|Digit)/, "");
        const isTyping = event.target instanceof Element && event.target.matches("input:not([type=checkbox]), select, textarea");
        if (event.ctrlKey || event.altKey || event.metaKey || event.repeat || (isTyping && key !== "Escape")) return;
        const control = document.querySelector(`[aria-keyshortcuts="${key}"]`);
        if (!(control instanceof HTMLElement)) return;
        event.preventDefault();
        control.click();
    });

    // A server that was restarted knows the page no more, and one that stays away is waited for.
    document.getElementById("components-reconnect-modal")?.addEventListener("components-reconnect-state-changed", event => {
        const { state } = /** @type {CustomEvent<{ state: string }>} */ (event).detail;
        const reloadOnceBack = () => fetch("/").then(() => location.reload(), () => setTimeout(reloadOnceBack, 5000));
        if (["rejected", "failed", "resume-failed"].includes(state)) reloadOnceBack();
    });

    /**
     * A point of the screen in the coordinates of the drawing within an element.
     * @param {HTMLElement} element
     * @param {number} x
     * @param {number} y
     */
    function pointIn(element, x, y) {
        const point = new DOMPoint(x, y).matrixTransform(element.querySelector("svg")?.getScreenCTM()?.inverse());
        return [point.x, point.y];
    }

    /**
     * Sounds a count-in, a higher tone for every push and a long low one for the stop, and pulses the element with each.
     * @param {HTMLElement} element
     * @param {number} firstS Seconds from now to the first push.
     * @param {number} periodS
     * @param {number} countIn
     * @param {number} pushes
     */
    function startBeat(element, firstS, periodS, countIn, pushes) {
        silence();
        const pulse = element.animate(
            { scale: [1, 0.5, 0.5], opacity: [1, 0.3, 0.3] },
            { delay: 1000 * (firstS - countIn * periodS), duration: 1000 * periodS, iterations: countIn + pushes });
        const volume = sound && new GainNode(sound, { gain: 0.6 });
        for (let beat = -countIn; sound && volume && beat <= pushes; beat++) {
            const at = sound.currentTime + firstS + beat * periodS;
            if (at < sound.currentTime) continue;
            const tone = new OscillatorNode(sound, { type: "square", frequency: beat < 0 ? 660 : beat < pushes ? 1320 : 330 });
            tone.connect(volume).connect(sound.destination);
            tone.start(at);
            tone.stop(at + (beat < pushes ? 0.07 : 1.2));
        }
        silence = () => {
            pulse.cancel();
            volume?.disconnect();
        };
    }

    /** @returns {Promise<void>} */
    function loadPlotly() {
        return (plotlyLoaded ??= import(interop).then(module => module.importScript("plotly-import", plotly)));
    }

    /**
     * Each range is set whole, so that the change does not come back to the server as a zoom of the user's.
     * @param {string} id
     * @param {[number, number]} x
     * @param {[number, number]} y
     */
    function moveAxes(id, x, y) {
        /** @type {{ relayout(id: string, change: object): void }} */
        const charts = Reflect.get(window, "Plotly");
        if (document.getElementById(id)) charts.relayout(id, { "xaxis.range": x, "yaxis.range": y });
    }

    Object.assign(window, { ambientVib: { loadPlotly, moveAxes, pointIn, startBeat, stopBeat: () => silence() } });
})();
