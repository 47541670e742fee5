namespace AmbientVib.Node.Cards
{
    /// <summary>A press counts once it has lasted half a second, so that neither a bounce nor a knock ends a recording.</summary>
    internal sealed class Button
    {
        private const int HoldUs = 500_000;

        private bool wasDown = true;

        /// <summary>Never, for a button that has counted already or has been down from the start.</summary>
        private long countsAtUs = long.MaxValue;

        public bool IsPressed(bool isDown, long nowUs)
        {
            if (isDown && !wasDown)
                countsAtUs = nowUs + HoldUs;
            wasDown = isDown;
            if (!isDown || nowUs < countsAtUs)
                return false;
            countsAtUs = long.MaxValue;
            return true;
        }
    }
}
